// A package gives way to its twin only if all its components are used as tags. One that is passed around as a value
// may reach anything, a Vue library included, and is better left to the bridge.
import { packageOf } from '../project/source/imports';
import { STYLESHEET } from '../style/languages';
import { question } from '../survey/questions';
import { isPartial } from './staying';
import { TWINS } from './twin-table';

const IMPORT = /\bimport\s+([^'";]*?)\s*from\s*['"]([^'"]+)['"]/g;
const REGISTRATION = /\bcomponents\s*:\s*\{[^{}]*\}|\.component\(\s*['"][^'"]+['"]\s*,\s*\w+|\bfromVue\(\w+/g;
const NOT_CODE = /<\/?[A-Z][\w$]*|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//g;

/** The places of a file in which a name can be a value. */
function codeOf(path: string, source: string): string {
  if (!path.endsWith('.vue'))
    return source.replace(/"[^"\n]*"|>[^<>{}()=;]*</g, (text) => (text[0] === '>' ? '><' : ''));
  const scripts = source.match(/<script\b[^]*?<\/script>/g) ?? [];
  const bound = source.match(/\s(?:[:@#]|v-)[^\s=>]*="[^"]*"/g) ?? [];
  return [...scripts.map((script) => script.replace(/"[^"\n]*"/g, '')), ...bound].join('\n');
}

function usesOnlyTags(path: string, source: string, name: string): boolean {
  const imports = [...source.matchAll(IMPORT)].filter(([, , from]) => packageOf(from) === name);
  const code = codeOf(path, source.replace(IMPORT, '').replace(REGISTRATION, '')).replace(NOT_CODE, '');
  const words = new Set(code.match(/[\w$]+/g));
  const fits = ([exported, local = exported]: string[]): boolean =>
    TWINS[name].exports.test(exported) && (/^[a-z]/.test(exported) || !words.has(local));
  const specifiersOf = (clause: string): string[][] =>
    clause
      .slice(1, -1)
      .split(',')
      .flatMap((item) => (item.trim() ? [item.trim().split(/\s+as\s+/)] : []));
  return imports.length > 0 && imports.every(([, clause]) => clause[0] === '{' && specifiersOf(clause).every(fits));
}

export const isSwapped = question('swapped', (survey, name): boolean => {
  if (!Object.hasOwn(TWINS, name) || isPartial(survey)) return false;
  const { lostClasses } = TWINS[name];
  const mayHoldSelectors = (path: string): boolean => path in survey.facts || STYLESHEET.test(path);
  const isLost = (path: string): boolean => mayHoldSelectors(path) && lostClasses!.test(survey.read(path) ?? '');
  if (lostClasses && survey.files.paths.some(isLost)) return false;
  return Object.entries(survey.facts).every(
    ([path, { packages }]) => !packages.map(packageOf).includes(name) || usesOnlyTags(path, survey.read(path)!, name),
  );
});
