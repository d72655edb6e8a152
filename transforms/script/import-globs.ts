// A glob finds the migrated files, under the keys that the app's code expects.
//   import.meta.glob('./pages/*.vue')   →   withVueKeys(import.meta.glob('./pages/*.tsx'))
import { posix } from 'node:path';
import type * as t from '@babel/types';
import picomatch from 'picomatch';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isMember, keyName, stringValue } from '../shared/ast/match';
import { SETUP_MARK } from '../shared/component';
import type { Unit } from '../shared/unit';
import { spelledPath } from '../survey/resolve';

interface Migrated {
  patterns: string[];
  /** Some file had to take a longer name, or they do not all end alike. */
  isIrregular: boolean;
  extension: string;
}

/** The patterns that find what a `.vue` pattern found, and nothing that was React or JSX before. */
function migratePattern({ survey, origin }: Unit, pattern: string): Migrated | undefined {
  const absolute = spelledPath(pattern, origin.file.path, survey.setup);
  if (!absolute?.endsWith('.vue')) return undefined;
  const matching = (glob: string): string[] => survey.files.paths.filter((path) => picomatch.isMatch(path, glob));
  const neighbours = matching(absolute.replace(/vue$/, '{tsx,jsx}'));
  const halfway = neighbours.filter((path) => survey.read(path)!.includes(SETUP_MARK));
  const outputs = [...matching(absolute).map((path) => survey.outputPath(path)), ...halfway];
  if (!outputs.length || outputs.every((path) => path.endsWith('.vue'))) return undefined;
  const extensions = [...new Set(outputs.map((path) => posix.extname(path).slice(1)))].sort();
  const extension = extensions.length > 1 ? `{${extensions}}` : extensions[0];
  const hasLongName = outputs.some((path) => /\.component\.\w+$/.test(path));
  const base = picomatch.scan(pattern).base;
  const strangers = neighbours
    .filter((path) => !halfway.includes(path) && extensions.includes(posix.extname(path).slice(1)))
    .map((path) => `!${base}/${posix.relative(picomatch.scan(absolute).base, path)}`);
  const stem = pattern.slice(0, -'.vue'.length);
  const patterns = [
    `${stem}.${extension}`,
    ...(hasLongName && !stem.endsWith('*') ? [`${stem}.component.${extension}`] : []),
    ...strangers,
  ];
  return { patterns, extension, isIrregular: hasLongName || extensions.length > 1 };
}

const asArgument = (patterns: string[]): t.Node =>
  patterns.length > 1 ? expr`[${patterns.map(str)}]` : str(patterns[0]);

function convertGlob(unit: Unit, call: t.CallExpression): void {
  const [given] = call.arguments;
  const written = (given?.type === 'ArrayExpression' ? given.elements : [given]).map(stringValue);
  if (written.includes(undefined)) return;
  // `*.{vue,ts}` is two patterns.
  const patterns = (written as string[]).flatMap((pattern) => {
    const [, stem, endings] = /^(.*)\.\{([\w,]*\bvue\b[\w,]*)\}$/.exec(pattern) ?? [];
    return stem ? endings.split(',').map((ending) => `${stem}.${ending}`) : [pattern];
  });
  const migrated = patterns.map((pattern) => (pattern[0] === '!' ? undefined : migratePattern(unit, pattern)));
  if (!migrated.some(Boolean)) return;
  const wantsJsx = patterns.some((pattern) => /^[^!].*\.[jt]sx$/.test(pattern));
  if (wantsJsx)
    unit.report('glob-keys', 'This glob found both .vue and JSX files, and all their keys now end in .vue.', call);
  const all = patterns.flatMap(
    (pattern, index) => migrated[index]?.patterns ?? [pattern.replace(/^(!.*)\.vue$/, '$1{,.component}.{tsx,jsx}')],
  );
  replace(given, asArgument(all.filter((pattern) => !wantsJsx || pattern[0] !== '!' || /\{tsx/.test(pattern))));
  replace(call, expr`${unit.runtime('withVueKeys')}(${call})`);
}

/** import(`./pages/${name}.vue`) */
function convertComputedImport(unit: Unit, call: t.CallExpression, path: t.TemplateLiteral): void {
  const pattern = path.quasis.map(({ value }) => value.cooked).join('*');
  const migrated = migratePattern(unit, pattern);
  if (!migrated) return;
  if (migrated.isIrregular && pattern.startsWith('.')) {
    return replace(
      call,
      expr`${unit.runtime('withVueKeys')}(import.meta.glob(${asArgument(migrated.patterns)}))[${path}]()`,
    );
  }
  if (migrated.isIrregular)
    return unit.report('glob-keys', 'The files that this import can reach no longer end alike.', call);
  const last = path.quasis.at(-1)!;
  const text = last.value.raw.replace(/vue$/, migrated.extension);
  replace(last, expr<t.TemplateLiteral>`${`\`${text}\``}`.quasis[0]);
}

export function convertGlobs(unit: Unit): void {
  for (const call of unit.find('CallExpression')) {
    const {
      callee,
      arguments: [first],
    } = call;
    if (isMember(callee) && callee.object.type === 'MetaProperty' && keyName(callee) === 'glob')
      convertGlob(unit, call);
    else if (callee.type === 'Import' && first?.type === 'TemplateLiteral' && first.expressions.length)
      convertComputedImport(unit, call, first);
  }
}
