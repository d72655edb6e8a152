// Reads and edits values by their path of keys.
import * as t from '@babel/types';
import { parse, type ParseError } from 'jsonc-parser';
import type { ConfigFile } from './ConfigFile';
import { insertItem, keyOf, propertyOf, removeItem } from './lists';

export function parseJson<Shape>(text: string | undefined): Shape | undefined {
  const errors: ParseError[] = [];
  const value: unknown = parse(text ?? '', errors, { allowTrailingComma: true });
  return errors.length || typeof value !== 'object' || !value ? undefined : (value as Shape);
}

export function nodeAt(file: ConfigFile, path: readonly string[]): t.Node | undefined {
  return path.reduce<t.Node | undefined>((node, key) => propertyOf(node, key)?.value, file.root);
}

/** A new key goes last, or with `sorted` to its place in the alphabet. */
export function setValue(file: ConfigFile, path: readonly string[], value: unknown, sorted = false): void {
  const source = JSON.stringify(value);
  const existing = nodeAt(file, path);
  if (existing) return file.replace(existing, source);
  const [parentPath, key] = [path.slice(0, -1), path.at(-1)!];
  if (!nodeAt(file, parentPath)) setValue(file, parentPath, {});
  const parent = nodeAt(file, parentPath);
  if (!t.isObjectExpression(parent)) return;
  const index = sorted ? parent.properties.findIndex((item) => (keyOf(item) ?? '').localeCompare(key, 'en') > 0) : -1;
  insertItem(file, parent, `${JSON.stringify(key)}: ${source}`, index < 0 ? Infinity : index);
}

export function removeValue(file: ConfigFile, path: readonly string[]): void {
  const parent = nodeAt(file, path.slice(0, -1));
  const property = propertyOf(parent, path.at(-1)!);
  if (property) removeItem(file, parent as t.ObjectExpression, property);
}

export function stringsOf(node: t.Node | undefined): t.StringLiteral[] {
  return t.isArrayExpression(node) ? node.elements.filter((element) => t.isStringLiteral(element)) : [];
}

/** Replaces each string of an array; `undefined`, or a string that is already there, removes it. */
export function mapStrings(
  file: ConfigFile,
  path: readonly string[],
  map: (value: string) => string | undefined,
): void {
  for (let index = stringsOf(nodeAt(file, path)).length - 1; index >= 0; index--) {
    const array = nodeAt(file, path) as t.ArrayExpression;
    const strings = stringsOf(array);
    const mapped = map(strings[index].value);
    if (mapped === strings[index].value) continue;
    if (mapped === undefined || strings.some(({ value }) => value === mapped)) removeItem(file, array, strings[index]);
    else file.replace(strings[index], file.quote(mapped));
  }
}

export function addString(file: ConfigFile, path: readonly string[], value: string): void {
  const array = nodeAt(file, path);
  if (!t.isArrayExpression(array) || stringsOf(array).some((element) => element.value === value)) return;
  insertItem(file, array, file.quote(value));
}
