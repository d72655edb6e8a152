// Adds and removes the items of arrays, objects, argument lists and programs, in the layout that they have.
import * as t from '@babel/types';
import type { ConfigFile } from './ConfigFile';

export type List = t.ArrayExpression | t.ObjectExpression | t.CallExpression;

export function itemsOf(list: List): t.Node[] {
  if (t.isObjectExpression(list)) return list.properties;
  return t.isCallExpression(list) ? list.arguments : list.elements.filter((element) => element !== null);
}

export function keyOf(node: t.Node | undefined): string | undefined {
  if (!(t.isObjectProperty(node) || t.isObjectMethod(node) || t.isTSPropertySignature(node))) return undefined;
  if (t.isStringLiteral(node.key)) return node.key.value;
  return t.isIdentifier(node.key) && !node.computed ? node.key.name : undefined;
}

export function propertyOf(object: t.Node | undefined, key: string): t.ObjectProperty | undefined {
  if (!t.isObjectExpression(object)) return undefined;
  return object.properties.findLast(
    (item): item is t.ObjectProperty => t.isObjectProperty(item) && keyOf(item) === key,
  );
}

/** Where the comma after a node ends, if it has one. */
function commaEnd(file: ConfigFile, node: t.Node): number | undefined {
  const comma = /^(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*,/.exec(file.text.slice(node.end!));
  return comma ? node.end! + comma[0].length : undefined;
}

/** Widens a range to its whole lines when nothing else stands on them, leaving no run of blank lines. */
function wholeLines(text: string, start: number, end: number): [number, number] | undefined {
  const before = /(?<=^|\n)[ \t]*$/.exec(text.slice(0, start));
  const after = /^[ \t]*(\n|$)/.exec(text.slice(end));
  if (!before || !after) return undefined;
  const [from, to] = [before.index, end + after[0].length];
  if (text[to] === '\n' && /(^|\n\n|[[{(]\n)$/.test(text.slice(0, from))) return [from, to + 1];
  if (text.slice(0, from).endsWith('\n\n') && /^[ \t]*([\]})]|$)/.test(text.slice(to))) return [from - 1, to];
  return [from, to];
}

export function removeStatement(file: ConfigFile, statement: t.Node): void {
  const [start, end] = wholeLines(file.text, statement.start!, statement.end!) ?? [statement.start!, statement.end!];
  file.splice(start, end, '');
}

export function removeItem(file: ConfigFile, list: List, item: t.Node): void {
  const { text } = file;
  const items = itemsOf(list);
  const previous = items[items.indexOf(item) - 1];
  const comma = commaEnd(file, item);
  const lines = wholeLines(text, item.start!, comma ?? item.end!);
  if (comma !== undefined || !previous) {
    const end = comma ?? item.end!;
    const [from, to] = lines ?? [item.start!, end + /^ */.exec(text.slice(end))![0].length];
    file.splice(from, to, '');
    return;
  }
  // The last item of a list without a trailing comma takes the comma before it along.
  const previousComma = commaEnd(file, previous)!;
  const between = text.slice(previousComma, lines?.[0] ?? item.start!);
  file.splice(previousComma - 1, lines?.[1] ?? item.end!, lines ? between : between.trimEnd());
}

/** Inserts before the item at `index`, or at the end. */
export function insertItem(file: ConfigFile, list: List, source: string, index = Infinity): void {
  const items = itemsOf(list);
  const neighbour = items[index] ?? items.at(-1);
  if (!neighbour) return insertOnlyItem(file, list, source);
  const indent = file.indentAt(neighbour);
  const isMultiline = items[0].loc!.start.line > list.loc!.start.line;
  const separator = isMultiline ? `\n${indent}` : ' ';
  const item = isMultiline
    ? source.replaceAll('\n', separator)
    : source.replace(/,?\n\s*([}\]])/g, ' $1').replace(/\n\s*/g, ' ');
  if (index <= 0) {
    const start = items[0].leadingComments?.[0]?.start ?? items[0].start!;
    return file.splice(start, start, `${item},${separator}`);
  }
  const previous = items[Math.min(index, items.length) - 1];
  const comma = commaEnd(file, previous);
  const end = comma ?? previous.end!;
  const comment = isMultiline ? (/^[ \t]*(\/\/.*|\/\*.*\*\/(?=\n))/.exec(file.text.slice(end))?.[0] ?? '') : '';
  const added = comma ? `${comment}${separator}${item},` : `,${comment}${separator}${item}`;
  file.splice(end, end + comment.length, added);
}

function insertOnlyItem(file: ConfigFile, list: List, source: string): void {
  const end = list.end! - 1;
  if (!t.isObjectExpression(list)) return file.splice(end, end, source);
  const outer = `\n${file.indentAt(list)}`;
  const start = file.text.slice(0, end).trimEnd().length;
  file.splice(start, end, `\n${source}`.replaceAll('\n', outer + file.indentUnit) + outer);
}
