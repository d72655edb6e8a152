// What package.json and the lock files say.
import semver from 'semver';
import type { ProjectFiles } from '../../types';
import type { PackageManager, ProjectSetup } from '../setup-types';
import { parseJson } from '../source/json';
import { isVueTool } from '../vue-tools';

export const DEPENDENCY_KINDS = [
  'peerDependencies',
  'optionalDependencies',
  'devDependencies',
  'dependencies',
] as const;

export interface Manifest extends Partial<Record<(typeof DEPENDENCY_KINDS)[number], Record<string, string>>> {
  name?: string;
  version?: string;
  type?: string;
  packageManager?: string;
  scripts?: Record<string, string>;
}

type Reader = Pick<ProjectFiles, 'read'>;

/** A package of a workspace has its lock file, and often its node_modules, further up. */
const UPWARDS = ['', '../', '../../', '../../../'];

const LOCK_FILES: [string, PackageManager][] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
];

const NAMED_FOR_VUE = /(^|[@/-])vue[23x]?($|[/-])|^@?vue(use|tify|fire|form|draggable|pic|stic|lidate)/;
const OTHER_VUE_LIBRARIES =
  /^(@?pinia|@?element-plus|naive-ui|vant|quasar|@?primevue|reka-ui|vee-validate|@oruga-ui|@?varlet|@nutui\/nutui$|view-ui-plus|@vicons|v-calendar|v-viewer|md-editor-v3|motion-v|frappe-ui)/;

export const readManifest = (files: Reader): Manifest => parseJson<Manifest>(files.read('package.json')) ?? {};

export function dependenciesOf(manifest: Manifest): Record<string, string> {
  return Object.assign({}, ...DEPENDENCY_KINDS.map((kind) => manifest[kind]));
}

export function installedManifest(files: Reader, name: string): Manifest | undefined {
  for (const up of UPWARDS) {
    const manifest = parseJson<Manifest>(files.read(`${up}node_modules/${name}/package.json`));
    if (manifest) return manifest;
  }
  return undefined;
}

/** The lowest version that the declared range allows, or the installed one for `latest`, `catalog:` and the like. */
export function lowestVersion(files: Reader, name: string): semver.SemVer | undefined {
  const range = semver.validRange(dependenciesOf(readManifest(files))[name]?.replace(/^npm:.+@/, ''));
  const version =
    range && range !== '*' ? semver.minVersion(range) : semver.parse(installedManifest(files, name)?.version);
  return version ?? undefined;
}

export function packageManagerOf(files: Reader): PackageManager {
  for (const up of UPWARDS) {
    const declared = /^(npm|pnpm|yarn|bun)@/.exec(
      parseJson<Manifest>(files.read(`${up}package.json`))?.packageManager ?? '',
    );
    if (declared) return declared[1] as PackageManager;
    const locked = LOCK_FILES.find(([name]) => files.read(up + name) !== undefined);
    if (locked) return locked[1];
  }
  return 'npm';
}

export function vuePackagesOf(files: Reader, dependencies: Record<string, string>): string[] {
  return Object.keys(dependencies).filter((name) => {
    if (
      /^(vue|vue-router|@vue\/(reactivity|shared|devtools-api)|@vueshift\/.*|@types\/.*)$/.test(name) ||
      isVueTool(name)
    )
      return false;
    if (NAMED_FOR_VUE.test(name) || OTHER_VUE_LIBRARIES.test(name)) return true;
    const installed = installedManifest(files, name) as (Manifest & { peerDependenciesMeta?: object }) | undefined;
    const needs = { ...installed?.peerDependencies, ...installed?.dependencies };
    return 'vue' in needs && !('vue' in (installed?.peerDependenciesMeta ?? {}));
  });
}

export function refusalOf(files: ProjectFiles, dependencies: Record<string, string>): ProjectSetup['refusal'] {
  const manifest = files.read('package.json');
  if (manifest !== undefined && !parseJson(manifest)) {
    return { code: 'invalid-manifest', message: 'package.json is not valid JSON.' };
  }
  if (['nuxt', 'nuxt3', 'nuxt-edge'].some((name) => name in dependencies)) {
    return { code: 'nuxt-project', message: 'This is a Nuxt project, and vueshift does not migrate Nuxt.' };
  }
  const range = semver.validRange(dependencies.vue);
  const isVue2 = range ? !semver.intersects(range, '>=3.0.0-0') : lowestVersion(files, 'vue')?.major === 2;
  if (!isVue2 || !('vue' in dependencies)) return undefined;
  return {
    code: 'vue-2-project',
    message: `This is a Vue 2 project (vue ${dependencies.vue}), and vueshift migrates Vue 3.`,
  };
}
