// What a run leaves to Vue. While any component is not migrated, Vue keeps the app, its router, and the modules that
// those components share. React components can use all of that, so nothing has to exist twice.
import type { Survey } from '../survey';
import { question } from '../survey/questions';

const isReact = (survey: Survey, path: string): boolean =>
  survey.facts[path].packages.some((name) => /^(react($|-dom)|@vueshift\/runtime)/.test(name));

function isVueEntry(survey: Survey, path: string): boolean {
  if (/\.(vue|d\.ts)$|\.(test|spec)\./.test(path) || isReact(survey, path)) return false;
  return /\bcreateApp\s*\(/.test(survey.read(path) ?? '');
}

const importsOf = (survey: Survey, path: string): string[] =>
  survey.facts[path].imports.flatMap((specifier) => survey.resolve(specifier, path) ?? []);

const topFolder = (path: string): string => (path.includes('/') ? path.split('/')[0] : '');

function findStaying(survey: Survey): Set<string> {
  const paths = Object.keys(survey.facts);
  const left = paths.filter((path) => !survey.isSelected(path));
  if (!left.length) return new Set();
  const entries = paths.filter((path) => isVueEntry(survey, path));
  // A documentation site or a story beside the app does not hold the app back.
  const folders = new Set((entries.length ? entries : paths.filter((path) => survey.isSelected(path))).map(topFolder));
  const components = left.filter((path) => path.endsWith('.vue') && folders.has(topFolder(path)));
  if (!components.length && entries.every((path) => survey.isSelected(path))) return new Set();

  const staying = new Set([...components, ...entries]);
  for (const path of staying) {
    for (const target of importsOf(survey, path)) {
      const isModule = target in survey.facts && !target.endsWith('.vue') && !isReact(survey, target);
      if (isModule) staying.add(target);
    }
  }
  return staying;
}

const staying = (survey: Survey): Set<string> => survey.once('staying', () => findStaying(survey));

/** Whether a file keeps Vue's own API in this run, even if it was chosen. */
export const staysWithVue = question('stays-with-vue', (survey, path) => staying(survey).has(path));

export const isPartial = question('partial', (survey) => staying(survey).size > 0);

export const keepsVueRouter = question('keeps-vue-router', (survey) =>
  [...staying(survey)].some((path) => survey.facts[path].packages.includes('vue-router')),
);

/** Whether Vue may be asked to render what this file exports. */
export const isRenderedByVue = question('rendered-by-vue', (survey, path) => {
  const { rendered, findsFiles } = survey.once('rendered-by-vue', () => {
    const automatic = (user: string): string[] =>
      survey.facts[user].tags.flatMap(
        ({ tag }) => survey.resolve(survey.setup.autoComponents[tag]?.from ?? '', '') ?? [],
      );
    const users = [...staying(survey)];
    return {
      rendered: new Set(users.flatMap((user) => [...importsOf(survey, user), ...automatic(user)])),
      findsFiles: users.some((user) =>
        /import\.meta\.glob.*\b(vue|[jt]sx)\b|\bimport\(\s*`/.test(survey.read(user) ?? ''),
      ),
    };
  });
  return findsFiles || rendered.has(path);
});
