// Binds KeepAlive, and spells out the names that its `include` and `exclude` go by: a minifier drops those of functions.
//   observer(function Inbox() {…})   →   observer(function Inbox() {…}, { name: 'Inbox' })
import { str } from '../shared/ast/build';
import { findProperty } from '../shared/ast/match';
import { optionsOf, setOption, setupComponents } from '../shared/component';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import type { Survey } from '../survey';
import { bindTag } from './tags';

const KEEP_ALIVE_TAG = /<keep-?alive\b((?:"[^"]*"|'[^']*'|[^>])*)>/gi;
const FILTER = /(:?)\b(?:include|exclude)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ONLY_STRINGS = /^[\s[\],]*((['"])[\w,-]*\2[\s[\],]*)*$/;

const hasKeepAlive = (survey: Survey, path: string): boolean =>
  Boolean(survey.factsOf(path)?.tags.some(({ tag }) => tag === 'KeepAlive'));

/** The names that the project's filters list, or nothing if one of them is known only at run time. */
function listedNames(survey: Survey): Set<string> | undefined {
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
  return names;
}

function mayBeFiltered({ survey, origin }: Unit, name: string): boolean {
  if (!survey.wholeProject().matchesComponentNames) return false;
  const listed = survey.once('keep-alive-names', () => listedNames(survey));
  if (listed) return listed.has(name);
  // A component that is only ever a tag can be a KeepAlive's child only in a file that has one.
  const callers = survey.callersOf(origin.file.path);
  return callers.length === 0 || callers.some(({ path, use }) => !use?.tag || hasKeepAlive(survey, path));
}

export default defineTransform({
  name: 'keep-alive',
  summary: 'KeepAlive comes from the runtime, and components keep the names that it goes by',
  run(unit) {
    bindTag(unit, 'KeepAlive');
    for (const component of setupComponents(unit)) {
      if (findProperty(optionsOf(component), 'name') || !mayBeFiltered(unit, component.name)) continue;
      setOption(component, 'name', str(component.name));
    }
  },
});
