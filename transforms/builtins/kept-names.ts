// Which components need their name spelled out: KeepAlive's filters go by it, and a minifier drops those of functions.
import type { Survey } from '../survey';
import { question } from '../survey/questions';

const KEEP_ALIVE_TAG = /<keep-?alive\b((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const FILTER = /(:?)\b(?:include|exclude)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ONLY_STRINGS = /^[\s[\],]*((['"])[\w,-]*\2[\s[\],]*)*$/;

const hasKeepAlive = (survey: Survey, path: string): boolean =>
  Boolean(survey.factsOf(path)?.tags.some(({ tag }) => tag === 'KeepAlive'));

/** The names that the project's filters list, or nothing if one of them is known only at run time. */
const listedNames = question('kept-names', (survey): string[] | undefined => {
  const names = new Set<string>();
  for (const [path, { tags }] of Object.entries(survey.facts)) {
    const uses = tags.filter(({ tag, passes }) => tag === 'KeepAlive' && passes.some((name) => name !== 'max'));
    if (uses.length === 0) continue;
    const filters = [...survey.read(path)!.matchAll(KEEP_ALIVE_TAG)].flatMap(([, attributes]) => [
      ...attributes.matchAll(FILTER),
    ]);
    if (filters.length < uses.flatMap(({ passes }) => passes.filter((name) => name !== 'max')).length) return undefined;
    for (const [, isBound, double, single] of filters) {
      if (isBound && !ONLY_STRINGS.test(double ?? single)) return undefined;
      for (const name of (double ?? single).match(/[\w-]+/g) ?? []) names.add(name);
    }
  }
  return [...names];
});

export function mayBeKeptByName(survey: Survey, file: string, name: string): boolean {
  if (!survey.wholeProject().matchesComponentNames) return false;
  const listed = listedNames(survey);
  if (listed) return listed.includes(name);
  // A component that is only ever a tag can be a KeepAlive's child only in a file that has one.
  const callers = survey.callersOf(file);
  return callers.length === 0 || callers.some(({ path, use }) => !use?.tag || hasKeepAlive(survey, path));
}
