// Which packages the project's code imports once it is migrated, and what follows from that.
import { WITHOUT_COMPONENTS } from '../bridge/names';
import { hasScopeMarker } from '../style/scope-marker';
import { STYLESHEET } from '../style/languages';
import type { Project } from './Project';
import { packageOf } from './source/imports';
import { VUE_TEST_PACKAGE } from './vue-tools';

export const RUNTIME = '@vueshift/runtime';

export interface VueReason {
  name: string;
  /** The files that import it. */
  uses: string[];
}

/** The files that import each bare specifier. */
export function importers(project: Project): Map<string, string[]> {
  const { facts, results } = project.input;
  const migrated = new Map(results.filter(({ status }) => status === 'changed').map((result) => [result.path, result]));
  const paths = new Set(project.paths);
  const users = new Map<string, string[]>();
  for (const original of new Set([...Object.keys(facts), ...migrated.keys()])) {
    const path = project.renames.get(original) ?? original;
    if (!paths.has(path)) continue;
    for (const specifier of (migrated.get(original) ?? facts[original]).packages) {
      // That plugin goes once its routes are written out, and is reported otherwise.
      if (project.setup.pagesFolder !== undefined && /^vue-router\/(vite|unplugin)$/.test(specifier)) continue;
      if (!users.has(specifier)) users.set(specifier, []);
      users.get(specifier)!.push(path);
    }
  }
  return users;
}

export function importersOf(users: Map<string, string[]>, name: string): string[] {
  return [...new Set([...users].flatMap(([specifier, paths]) => (packageOf(specifier) === name ? paths : [])))];
}

/** With `app.use(Kit)` only the entry imports the kit, though any file may render it. */
function registeredUsers(project: Project, users: Map<string, string[]>): string[] {
  return (users.get(`${RUNTIME}/vue`) ?? []).filter((path) => /\bfromVue\(['"]/.test(project.read(path) ?? ''));
}

export function vueReasons(project: Project): VueReason[] {
  const users = importers(project);
  const testTools = [...users.keys()].filter((specifier) => VUE_TEST_PACKAGE.test(specifier)).map(packageOf);
  const names = new Set(['vue', 'vue-router', ...project.setup.vuePackages, ...testTools]);
  // A declaration file such as the `*.vue` shim runs nothing, and a `.vue` file is listed as such.
  const isCode = (path: string): boolean => !path.endsWith('.d.ts');
  const reasons = [
    { name: '.vue files', uses: project.matching(/\.vue$/) },
    ...[...names].map((name) => ({
      name,
      uses: importersOf(users, name).filter((path) => isCode(path) && !(name === 'vue' && path.endsWith('.vue'))),
    })),
    { name: 'components that a plugin registers', uses: registeredUsers(project, users) },
  ].filter(({ uses }) => uses.length > 0);
  const bridged = users.get(`${RUNTIME}/vue`);
  return bridged && !reasons.length ? [{ name: `${RUNTIME}/vue`, uses: bridged }] : reasons;
}

/** A library may ship `.vue` files, so Vue's plugin stays for any that could have components. */
export function needsVuePlugin(project: Project): boolean {
  const isLibrary = (name: string): boolean =>
    project.setup.vuePackages.includes(name) && !WITHOUT_COMPONENTS.test(name);
  return project.hasVueFiles || vueReasons(project).some(({ name }) => isLibrary(name));
}

export function usesReact(project: Project): boolean {
  if ('react' in project.setup.dependencies || [...project.renames.keys()].some((path) => path.endsWith('.vue')))
    return true;
  const users = importers(project);
  const isImported = ['react', RUNTIME].some((name) => importersOf(users, name).length > 0);
  return isImported || project.matching(/\.[jt]sx$/).length > vueJsxFiles(project).length;
}

/** The modules whose JSX is still Vue's. */
export function vueJsxFiles(project: Project): string[] {
  if (!project.setup.vueJsx) return [];
  const users = importers(project);
  const react = new Set(['react', RUNTIME].flatMap((name) => importersOf(users, name)));
  return (users.get('vue') ?? []).filter((path) => /\.[jt]sx$/.test(path) && !react.has(path));
}

export function sheetsScopedByBuild(project: Project): string[] {
  return project.matching(STYLESHEET).filter((path) => hasScopeMarker(project.read(path) ?? ''));
}
