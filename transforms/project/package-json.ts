// Brings the dependencies and scripts in line with what the migrated project imports.
//   "build": "vue-tsc -b && vite build"   →   "build": "tsc -b && vite build"
import semver from 'semver';
import { TWINS } from '../bridge/twin-table';
import { lintPackages } from './eslint';
import type { Project } from './Project';
import { buildConfigs } from './read/build-config';
import { DEPENDENCY_KINDS, dependenciesOf, lowestVersion, readManifest, type Manifest } from './read/manifest';
import type { ConfigFile } from './source/ConfigFile';
import { importsOf, packageOf } from './source/imports';
import { parseJson, removeValue, setValue } from './source/json';
import { importers, importersOf, RUNTIME, vueReasons } from './usage';
import { reactPluginVersion, VERSIONS } from './versions';
import { isReplacedTool, VUE_CLI_PACKAGE, VUE_LINT_PACKAGE } from './vue-tools';

type Kind = (typeof DEPENDENCY_KINDS)[number];

const TOOL_CONFIG = /(^|\/)(\.[\w-]+rc(\.\w+)?|[\w.-]+\.config\.\w+|[jt]sconfig[\w.-]*\.json)$/;

class Dependencies {
  constructor(private readonly file: ConfigFile) {}

  get manifest(): Manifest {
    return parseJson<Manifest>(this.file.text)!;
  }

  kindsOf(name: string): Kind[] {
    const { manifest } = this;
    return DEPENDENCY_KINDS.filter((kind) => manifest[kind]?.[name] !== undefined);
  }

  add(kind: Kind, name: string, version: string = VERSIONS[name as keyof typeof VERSIONS]): void {
    if (this.kindsOf(name).some((known) => (known === 'peerDependencies') === (kind === 'peerDependencies'))) return;
    setValue(this.file, [kind, name], version, true);
  }

  update(name: string, version: string): void {
    for (const kind of this.kindsOf(name)) setValue(this.file, [kind, name], version);
  }

  remove(name: string): void {
    for (const kind of this.kindsOf(name)) removeValue(this.file, [kind, name]);
  }
}

export function migratePackageJson(project: Project): void {
  project.edit('package.json', (file) => {
    const dependencies = new Dependencies(file);
    const configured = new Set(
      buildConfigs(project)
        .flatMap(importsOf)
        .map(({ from }) => packageOf(from)),
    );
    if (!project.hasVueFiles) replaceTypeChecker(file, dependencies.manifest);
    addLibraries(project, dependencies, configured);
    addTools(project, dependencies, configured);
    if (!project.hasVueFiles) removeUnused(project, dependencies, configured);
    raiseVersions(project, dependencies);
  });
}

function replaceTypeChecker(file: ConfigFile, { scripts = {} }: Manifest): void {
  for (const [name, script] of Object.entries(scripts)) {
    if (/\bvue-tsc\b/.test(script))
      setValue(file, ['scripts', name], script.replace(/(?<![\w/:-])vue-tsc(?![\w/-])/g, 'tsc'));
  }
}

function addLibraries(project: Project, dependencies: Dependencies, configured: Set<string>): void {
  const users = importers(project);
  // React goes where Vue was: among the peers of a library, or the development tools of a bundled app.
  const kinds = dependencies.kindsOf('vue');
  for (const kind of kinds.length ? kinds : (['dependencies'] as const)) {
    for (const name of ['react', 'react-dom']) dependencies.add(kind, name);
    if (users.has(`${RUNTIME}/router`) || users.has('react-router-dom')) dependencies.add(kind, 'react-router-dom');
  }
  for (const [name, { react, version }] of Object.entries(TWINS)) {
    for (const kind of importersOf(users, react).length ? dependencies.kindsOf(name) : [])
      dependencies.add(kind, react, version ?? dependencies.manifest[kind]![name]);
  }
  const kind = kinds.length === 1 && kinds[0] === 'devDependencies' ? kinds[0] : 'dependencies';
  if (importersOf(users, RUNTIME).length || configured.has(RUNTIME))
    dependencies.add(kind, RUNTIME, project.input.runtimeSpec);
}

function addTools(project: Project, dependencies: Dependencies, configured: Set<string>): void {
  const add = (name: string, version?: string): void => dependencies.add('devDependencies', name, version);
  const hasVite = dependencies.kindsOf('vite').length > 0;
  const wasVueCli = dependencies.kindsOf('@vue/cli-service').length > 0;
  if (configured.has('@vitejs/plugin-react')) {
    add(
      '@vitejs/plugin-react',
      reactPluginVersion(!hasVite && wasVueCli ? semver.minVersion(VERSIONS.vite)! : lowestVersion(project, 'vite')),
    );
  }
  const movedToVite = wasVueCli ? ['vite', '@vitejs/plugin-vue', '@vitejs/plugin-vue-jsx'] : [];
  for (const name of [...movedToVite, 'vite-plugin-svgr']) if (configured.has(name)) add(name);
  if (configured.has('unplugin-icons') && !project.hasVueFiles)
    for (const name of ['@svgr/core', '@svgr/plugin-jsx']) add(name);
  if (buildConfigs(project).some(({ text }) => text.includes('@svgr/plugin-svgo')))
    for (const name of ['@svgr/core', '@svgr/plugin-jsx', '@svgr/plugin-svgo']) add(name);
  // It imports fast-glob without saying so, and mostly finds the copy that came with a plugin which now goes.
  if (configured.has('vite-plugin-svg-icons')) add('fast-glob');
  if (scopesStyles(project)) add('@vue/compiler-sfc');
  if (project.setup.typescript) for (const name of ['@types/react', '@types/react-dom']) add(name);
  if (dependencies.kindsOf('vue-tsc').length) add('typescript');
  if (dependencies.kindsOf('eslint').length) for (const [name, version] of lintPackages(project)) add(name, version);
  if (wasVueCli && configured.has('vite') && dependencies.kindsOf('node-sass').length) {
    dependencies.remove('node-sass');
    add('sass');
  }
}

const scopesStyles = (project: Project): boolean =>
  buildConfigs(project).some(({ text }) => text.includes(`${RUNTIME}/vite`));

function removeUnused(project: Project, dependencies: Dependencies, configured: Set<string>): void {
  const users = importers(project);
  const reasons = vueReasons(project).map(({ name }) => name);
  const { scripts = {}, eslintConfig } = dependencies.manifest as Manifest & { eslintConfig?: object };
  const configPaths = [...project.matching(TOOL_CONFIG), ...buildConfigs(project).map(({ path }) => path)];
  const code =
    configPaths.map((path) => project.read(path)?.replace(/^\s*(\/\/|\/?\*).*/gm, '')).join('\n') +
    JSON.stringify(eslintConfig);
  const commands = Object.values(scripts).join('\n');

  const isNeeded = (name: string): boolean => {
    if (name === 'vue') return reasons.length > 0;
    if (name === '@vue/reactivity') return reasons.length > 0 || importersOf(users, name).length > 0;
    if (name === 'vue-router' || project.setup.vuePackages.includes(name)) {
      const wasImported = Object.values(project.input.facts).some(({ packages }) =>
        packages.map(packageOf).includes(name),
      );
      // An unused library would bring Vue back as its peer, but it may be another library's peer itself.
      return (
        reasons.includes(name) ||
        configured.has(name) ||
        (!wasImported && name !== 'vue-router' && (reasons.length > 0 || isNamedInStyles(project, name)))
      );
    }
    if (/^pug$/.test(name)) return importersOf(users, name).length > 0 || project.matching(/\.pug$/).length > 0;
    if (!isReplacedTool(name)) return true;
    if (name === '@vue/compiler-sfc' && (scopesStyles(project) || configured.has('@vitejs/plugin-vue'))) return true;
    if (VUE_CLI_PACKAGE.test(name)) return commands.includes('vue-cli-service') || !configured.has('vite');
    if (
      VUE_LINT_PACKAGE.test(name) &&
      /plugin:vue|['"]@vue\/(prettier|typescript|standard|airbnb)|@vue\/eslint-config-(standard|airbnb)/.test(code)
    )
      return true;
    const isImported = importersOf(users, name).some((path) => !configPaths.includes(path) && !path.endsWith('.d.ts'));
    return isImported || commands.split(/\s+/).includes(name) || new RegExp(`['"]${name}['"/]`).test(code);
  };
  for (const name of Object.keys(dependenciesOf(dependencies.manifest))) if (!isNeeded(name)) dependencies.remove(name);
}

function isNamedInStyles(project: Project, name: string): boolean {
  return project.matching(/\.(s?css|sass|less|styl|html)$/).some((path) => project.read(path)?.includes(name));
}

function raiseVersions(project: Project, dependencies: Dependencies): void {
  const raise = (name: keyof typeof VERSIONS, least: string): void => {
    const lowest = lowestVersion(project, name);
    if (lowest && semver.lt(lowest, least)) dependencies.update(name, VERSIONS[name]);
  };
  // The types of React 19 and of the runtime are beyond older compilers.
  if (!project.hasVueFiles) raise('typescript', '5.4.0');
  if ('@vue/cli-service' in dependenciesOf(readManifest(project))) raise('sass', '1.70.0');
  const [kind] = dependencies.kindsOf('vue').filter((known) => known !== 'peerDependencies');
  if (!kind) return;
  // Vue and the runtime have to share one copy of the reactivity package.
  raise('vue', '3.5.0');
  raise('@vue/compiler-sfc', '3.5.0');
  const range = dependencies.manifest[kind]!.vue;
  dependencies.add(kind, '@vue/reactivity', semver.validRange(range) ? range : VERSIONS.vue);
}
