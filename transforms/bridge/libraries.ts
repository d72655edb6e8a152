// Which of the project's dependencies will still run on Vue.
import { packageOf } from '../project/source/imports';
import { question } from '../survey/questions';

/** The Vue libraries that some file imports, by itself or through a build plugin. */
export const usedLibraries = question('libraries', (survey): string[] => {
  const { vuePackages, autoImports, autoComponents, autoDirectives } = survey.setup;
  const automatic = [autoImports, autoComponents, autoDirectives].flatMap(Object.values).map(({ from }) => from);
  const imported = Object.entries(survey.facts).flatMap(([path, { packages }]) =>
    /\.(d|config|test|spec)\.\w+$/.test(path) ? [] : packages,
  );
  const used = new Set([...imported, ...automatic].map(packageOf));
  return vuePackages.filter((name) => used.has(name));
});
