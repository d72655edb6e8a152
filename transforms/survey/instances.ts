// How a project's code reaches into component instances, which decides what an Options API component must show.
import type { TextFile } from '../types';
import type { Survey } from './index';

export interface InstanceFacts {
  /** The imports whose options are inherited or read, as in `extends: Base` and `Base.props`. */
  bases: string[];
  /** Members read from an instance that could be any, as in `$parent.close`. `*` stands for all. */
  reached: string[];
  /** The names on `globalProperties`. */
  globals: string[];
  hasGlobalMixins: boolean;
  /** The result of `mount` is used, or a route's component is given a ref. */
  holdsMounted: boolean;
  /** Some code, perhaps a mixin's, reads `$data`. */
  readsData: boolean;
  /** Code finds the current instance's members by itself. */
  readsProxy: boolean;
  /** Code goes by components' names, as in `app.component(Card.name, Card)`, and a minifier drops those of functions. */
  readsNames: boolean;
  /** It also takes `__name`, which `<script setup>` makes of the file's name. */
  readsFileNames: boolean;
  /** How many Vuex modules have modules, the root included. */
  moduleOwners: number;
}

const INHERITS = /\bextends\s*:\s*([\w$]+)|\bmixins\s*:\s*\[([^\]]*)|\b(?:useMixins|useInherited|mixin)\(([^)]*)/g;
const READS_OPTIONS = /(?<![\w$.])([A-Z][\w$]*)\.(?:props|emits|data|computed|methods)\b|\.\.\.([A-Z][a-z][\w$]*)/g;
const RELATIVE = /(?:\$(?:parent|root)\b(?:[!?]?\.\$parent\b)*|\bbinding\.instance\b)(?:[!?]?\.([\w$]+))?/g;

const READS_NAME = /(?:\$options|\.type)[!?]?\.name\b|\.component\(\s*[^'"`\s]/;

const HAS_PARENTS = /\bmixins\s*[:,}]|\bextends\s*:|\.mixin\(|\bdefineOptions\([\w$]+,/;
const BORROWS_OPTIONS = /<script\b[^>]*\ssrc=|\bexport default (?:defineComponent\()?[\w$]+\)?;?\s*<\/script>/;

export const mayInherit = ({ path, source }: TextFile): boolean =>
  HAS_PARENTS.test(source) || (path.endsWith('.vue') && BORROWS_OPTIONS.test(source));

const captured = (code: string, pattern: RegExp): string[] =>
  [...code.matchAll(pattern)].map((match) => match.slice(1).find(Boolean) ?? '*');

/** The names in some code whose options are inherited or read. */
export const baseNamesIn = (code: string): string[] =>
  [...captured(code, INHERITS), ...captured(code, READS_OPTIONS)].flatMap((list) => list.match(/[\w$]+/g) ?? []);

export function instanceFactsIn(source: string): InstanceFacts {
  const names = new Set(baseNamesIn(source));
  const imports = names.size ? [...source.matchAll(/\bimport\s([^'";]+?)\sfrom\s*['"]([^'"\n]+)/g)] : [];
  return {
    bases: imports
      .filter(([, clause]) => clause.match(/[\w$]+/g)?.some((name) => names.has(name)))
      .map(([, , specifier]) => specifier),
    reached: [...captured(source, RELATIVE), ...captured(source, /\.(?<!\b(?:this|instance)\.)(\$refs|\$data)\b/g)],
    globals: captured(source, /\bglobalProperties\.([\w$]+)/g),
    hasGlobalMixins: /\.mixin\((?<!\b(?:_|lodash)\.mixin\()/.test(source),
    readsData: source.includes('$data'),
    readsProxy: /\bgetCurrentInstance\b/.test(source) && /\b(proxy|ctx)\b/.test(source),
    readsNames: READS_NAME.test(source) && /\.name\b|\{ name\b/.test(source),
    readsFileNames: source.includes('.__name'),
    moduleOwners: source.match(/\bmodules\s*[:,}]|\bregisterModule\(\s*\[/g)?.length ?? 0,
    holdsMounted:
      (source.includes('.mount(') &&
        /(=|\breturn)\s[^;=]*\.mount\(|\.mount\([^)]*\)\./.test(source.replace(/\n(?=\w)/g, ';'))) ||
      (/<router-?view/i.test(source) && /<(component|router-?view)\b[^>]*\s:?ref=/i.test(source)),
  };
}

/** The facts of all files together, with `bases` as paths. */
export function projectInstanceFacts(survey: Survey): InstanceFacts {
  const files = Object.entries(survey.facts).map(([path, { instances }]) => ({ path, ...instances }));
  const union = (lists: string[][]): string[] => [...new Set(lists.flat())].sort();
  return {
    bases: union(files.map(({ path, bases }) => bases.flatMap((specifier) => survey.resolve(specifier, path) ?? []))),
    reached: union(files.map(({ reached }) => reached)),
    globals: union(files.map(({ globals }) => globals)),
    hasGlobalMixins: files.some(({ hasGlobalMixins }) => hasGlobalMixins),
    readsData: files.some(({ readsData }) => readsData),
    readsProxy: files.some(({ readsProxy }) => readsProxy),
    readsNames: files.some(({ readsNames, readsFileNames }) => readsNames || readsFileNames),
    readsFileNames: files.some(({ readsFileNames }) => readsFileNames),
    moduleOwners: files.reduce((count, { moduleOwners }) => count + moduleOwners, 0),
    holdsMounted: files.some(({ holdsMounted }) => holdsMounted),
  };
}

/** Whether no file takes a ref to a component, or could. */
export function isNeverReferenced(path: string, survey: Survey): boolean {
  const callers = survey.callersOf(path);
  const { holdsMounted } = survey.wholeProject().instances;
  return callers.length > 0 && callers.every(({ use }) => use && (use.tag ? !use.hasRef : !holdsMounted));
}
