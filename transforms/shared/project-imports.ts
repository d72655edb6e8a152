// Imports of what the project made available everywhere.
import { posix } from 'node:path';
import type { AutoImport } from '../project/setup-types';
import { spelledPath } from '../survey/resolve';
import { statement } from './ast/build';
import { addImport, addImportDeclaration, importsOf } from './imports';
import type { Unit } from './unit';

/** How this file would name a path of the project: by an alias if it is not close by. */
export function specifierFor(unit: Unit, path: string): string {
  const relative = posix.relative(posix.dirname(unit.path), path);
  if (!relative.startsWith('../')) return `./${relative}`;
  const alias = unit.survey.setup.aliases.findLast(({ replacement }) =>
    path.startsWith(`${replacement.replace(/\/$/, '')}/`),
  );
  return alias ? posix.join(alias.find, path.slice(alias.replacement.length)) : relative;
}

export function globalImportOf(unit: Unit, kind: 'component' | 'directive', name: string): AutoImport | undefined {
  const { survey } = unit;
  const table = kind === 'component' ? survey.setup.autoComponents : survey.setup.autoDirectives;
  if (Object.hasOwn(table, name)) return table[name];
  const registered = survey.globalImport(kind, name);
  if (!registered) return undefined;
  const path = spelledPath(registered.from, registered.importer, survey.setup);
  return { from: path === undefined ? registered.from : `./${path}`, imported: registered.name };
}

export function importGlobal(unit: Unit, { from, imported, type, sideEffects = [] }: AutoImport, local: string): void {
  const specifier = from.startsWith('./') ? specifierFor(unit, from.slice(2).replace(/(\/index)?\.[jt]s$/, '')) : from;
  addImport(unit, specifier, imported, local, type);
  importSideEffects(unit, sideEffects);
}

export function importSideEffects(unit: Unit, specifiers: readonly string[]): void {
  for (const effect of specifiers) {
    if (importsOf(unit.program).some(({ source }) => source.value === effect)) continue;
    addImportDeclaration(unit, statement`import ${JSON.stringify(effect)}`);
  }
}
