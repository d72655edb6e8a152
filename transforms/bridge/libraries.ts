// Which of the project's dependencies will still run on Vue.
import { installedManifest } from '../project/read/manifest';
import { packageOf } from '../project/source/imports';
import type { Survey } from '../survey';
import { question } from '../survey/questions';
import { WITHOUT_COMPONENTS } from './names';
import { isSwapped } from './swapped';

/** A package whose export is installed in an app is written for Vue, whatever its name. */
function pluginPackages(survey: Survey, path: string): string[] {
  const source = path.endsWith('.vue') ? '' : (survey.read(path) ?? '');
  if (!/\bcreateApp\s*\(/.test(source)) return [];
  const installed = [...source.matchAll(/\.use\(\s*([\w$]+)/g)].map(([, name]) => name);
  return [...source.matchAll(/\bimport\s([^'"]+)['"]([^'"]+)['"]/g)]
    .filter(([, clause]) => clause.match(/[\w$]+/g)!.some((name) => installed.includes(name)))
    .map(([, , from]) => packageOf(from))
    .filter((name) => name in survey.setup.dependencies && !/^(vue|vue-router|@vueshift\/runtime)$/.test(name));
}

/** The Vue libraries that some file imports, by itself or through a build plugin. */
export const usedLibraries = question('libraries', (survey): string[] => {
  const { vuePackages, autoImports, autoComponents, autoDirectives } = survey.setup;
  const automatic = [autoImports, autoComponents, autoDirectives].flatMap(Object.values).map(({ from }) => from);
  const imported = Object.entries(survey.facts).flatMap(([path, { packages }]) =>
    /\.(d|config|test|spec)\.\w+$/.test(path) ? [] : packages,
  );
  const used = new Set([...imported, ...automatic].map(packageOf));
  const plugins = Object.keys(survey.facts).flatMap((path) => pluginPackages(survey, path));
  return [...new Set([...vuePackages, ...plugins])].filter((name) => used.has(name) && !isSwapped(survey, name));
});

/** Packages that are known to import vue-router, for when they are not installed. */
const USES_ROUTER = /(^|[/-])router($|-)|^(@nuxt\/ui|vue-sidebar-menu|@vueuse\/router|vue-?3?-?breadcrumbs)$/;

/** Whether some library asks vue-router itself for the router, and not the app. */
export const needsRouterKeys = question('needs-router-keys', (survey): boolean => {
  function importsRouter(name: string): boolean {
    const installed = installedManifest(survey.files, name);
    return installed
      ? 'vue-router' in { ...installed.peerDependencies, ...installed.dependencies }
      : USES_ROUTER.test(name);
  }
  return 'vue-router' in survey.setup.dependencies && usedLibraries(survey).some(importsRouter);
});

export const hasComponentLibraries = (survey: Survey): boolean =>
  usedLibraries(survey).some((name) => !WITHOUT_COMPONENTS.test(name));
