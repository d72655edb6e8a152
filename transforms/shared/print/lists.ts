// Lays out a list whose items were added, removed or moved. Each item brings its own comments.
import { fields, type Node, type Original, type Trivia } from '../ast/nodes';
import { gapBefore, inBrackets, originalTrivia, type Bounds } from './bounds';
import type { Printer } from './printer';
import { indentAt, lastIndent, shift } from './text';

interface Entry extends Trivia {
  item: Node;
}

const MAX_INLINE = 80;

export const isStatementList = (owner: { type: string }): boolean =>
  /^(Program|BlockStatement|TSModuleBlock|ClassBody)$/.test(owner.type);

const isMemberList = (owner: Node): boolean => owner.type === 'TSInterfaceBody' || owner.type === 'TSTypeLiteral';

/** Joins two runs of lines without doubling the blank line between them. */
const joinLines = (first: string[], second: string[]): string[] =>
  first.at(-1) === '' && second[0] === '' ? [...first, ...second.slice(1)] : [...first, ...second];

function collectEntries(printer: Printer, owner: Node, key: string): { entries: Entry[]; closing: string[] } {
  const originals = inBrackets(owner.was![key] as Original[]);
  const items = inBrackets(fields(owner)[key] as Node[]);
  const present = new Set(items.map((item) => item.standsFor ?? item.was));
  // What removed items leave behind, by the kept item that it follows.
  const leftAfter = new Map<Original | undefined, string[]>();
  let kept: Original | undefined;
  for (const original of originals) {
    if (present.has(original)) kept = original;
    else if (!original.isHole) {
      const { above = [], before = '', after = '' } = originalTrivia(original) ?? {};
      const comments = [before.trim(), after.trim()].filter(Boolean);
      const lines = printer.isPlaced(original) ? above.slice(0, above[0] === '' ? 1 : 0) : [...above, ...comments];
      leftAfter.set(kept, joinLines(leftAfter.get(kept) ?? [], lines));
    }
  }
  let left = leftAfter.get(undefined) ?? [];
  const entries = items.map((item): Entry => {
    const { above = [], before = '', after = '', ownLine = false } = printer.claimTrivia(item);
    const entry = { item, above: [...joinLines(left, above), ...(item.notes ?? [])], before, after, ownLine };
    const origin = item.standsFor ?? item.was;
    left = (origin && leftAfter.get(origin)) || [];
    return entry;
  });
  const closing = joinLines(left, gapBefore(owner.was!, key, (owner.was![key] as Original[]).length).above);
  while (closing.at(-1) === '') closing.pop();
  while (entries[0]?.above[0] === '') entries[0].above.shift();
  return { entries, closing };
}

export function printList(printer: Printer, owner: Node, key: string, bounds: Bounds, indent: string): string {
  const { entries, closing } = collectEntries(printer, owner, key);
  const { style } = printer;
  const was = owner.was!;
  const isProgram = owner.type === 'Program';
  const isStatements = isStatementList(owner);
  const inner = isProgram ? '' : indent + (itemIndent(was, key) || style.indent);
  if (!entries.length && !closing.length) return '';

  const wasBroken =
    was.from.text.slice(bounds.start, bounds.end).trimEnd().length < bounds.end - bounds.start &&
    /\n\s*$/.test(was.from.text.slice(bounds.start, bounds.end));
  const isBroken =
    isStatements ||
    owner.type === 'TSInterfaceBody' ||
    closing.length > 0 ||
    entries.some((entry) => entry.above.some(Boolean) || entry.after.includes('//')) ||
    wasBroken ||
    (bounds.bracket === '{' && entries.some((entry) => entry.ownLine && entry.item.type !== 'ImportSpecifier'));

  if (!isBroken) {
    const claims = printer.saveClaims();
    let line = '';
    entries.forEach(({ item, before, after }, index) => {
      line += index ? (isMemberList(owner) ? '; ' : ', ') : '';
      line += before + printer.child(item, owner, key, lastIndent(line, indent)) + after;
    });
    if (!bounds.bracket) return key === 'params' ? `(${line})` : line;
    if (bounds.bracket !== '{') return line;
    const isTight = !was.from.isSnippet && /\S/.test(was.from.text[bounds.start]) && bounds.end > bounds.start;
    const limit = key === 'specifiers' ? MAX_INLINE + 10 : MAX_INLINE;
    if (line.length <= limit && !line.includes('\n')) return isTight ? line : ` ${line} `;
    printer.restoreClaims(claims);
  }

  const lineOf = (text: string): string => (text ? `\n${inner}${shift(text, '', inner)}` : '\n');
  let text = '';
  let previous = '';
  entries.forEach(({ item, above, before, after }, index) => {
    let code = printer.child(item, owner, key, inner);
    const needsGuard = !style.semicolons || (index > 0 && !previous.endsWith(';'));
    if (isStatements && needsGuard && /^[[(`+\-/<]/.test(code) && !/^(\+\+|--)/.test(code)) code = `;${code}`;
    const isLastOfRest =
      item.type === 'RestElement' || (index === entries.length - 1 && (!bounds.bracket || bounds.bracket === '<'));
    const separator = isStatements || isLastOfRest ? '' : isMemberList(owner) ? (style.semicolons ? ';' : '') : ',';
    text += `${above.map(lineOf).join('')}\n${inner}${shift(before, '', inner)}${code}${separator}${shift(after, '', inner)}`;
    previous = code;
  });
  text += closing.map(lineOf).join('');
  if (isProgram) return `${bounds.start ? text : text.slice(1)}\n`;
  return bounds.bracket ? `${text}\n${indent}` : text;
}

/** How much deeper than its owner the list's first item stood. */
function itemIndent(owner: Original, key: string): string {
  const [first] = owner[key] as Original[];
  const { text, isSnippet } = owner.from;
  if (!first || isSnippet || owner.type !== 'BlockStatement') return '';
  return indentAt(text, first.start).slice(indentAt(text, owner.start).length);
}
