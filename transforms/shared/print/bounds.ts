// Where a list stood in the original text, and the comments of its items.
import { childKeys, type Node, type Original, type Trivia } from '../ast/nodes';
import { outerEnd, outerStart, readGap, tokensBetween } from './text';

export interface Bounds {
  /** Just inside the brackets, where the list has any. */
  start: number;
  end: number;
  bracket: string;
}

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

function bracketOf(owner: Original, key: string): string {
  if (key === 'arguments' || key === 'parameters') return '(';
  if (key === 'params') return owner.type.startsWith('TSTypeParameter') ? '<' : '(';
  if (key === 'elements' || key === 'elementTypes') return '[';
  return /^(body|properties|members|specifiers)$/.test(key) && owner.type !== 'Program' ? '{' : '';
}

/** An import's default name stands outside the braces, so it is no part of the list. */
export const inBrackets = <Item extends { type: string }>(items: Item[]): Item[] =>
  items.filter((item) => item.type !== 'ImportDefaultSpecifier' && item.type !== 'ImportNamespaceSpecifier');

const originalChildren = (owner: Original): Original[] =>
  ([] as Original[])
    .concat(...childKeys(owner).map((key) => owner[key] as Original | Original[]))
    .filter(Boolean)
    .sort((a, b) => a.start - b.start);

export function boundsOf(owner: Original, key: string): Bounds | undefined {
  const known = (owner.bounds ??= {}) as Record<string, Bounds | undefined>;
  if (key in known) return known[key];
  const list = owner[key] as Original[] | undefined;
  return (known[key] = list && !list.includes(null as never) ? findBounds(owner, key, inBrackets(list)) : undefined);
}

function findBounds(owner: Original, key: string, items: Original[]): Bounds | undefined {
  const { text } = owner.from;
  if (owner.type === 'Program') {
    return { start: (owner.interpreter as Node | null)?.end ?? 0, end: text.length, bracket: '' };
  }
  const bracket = bracketOf(owner, key);
  const bare = items.length ? { start: outerStart(items[0]), end: outerEnd(items.at(-1)!), bracket: '' } : undefined;
  if (!bracket) return bare;

  const punctuation: { text: string; at: number }[] = [];
  let offset = owner.start;
  for (const child of originalChildren(owner)) {
    punctuation.push(...tokensBetween(text, offset, outerStart(child)));
    offset = outerEnd(child);
  }
  punctuation.push(...tokensBetween(text, offset, owner.end));
  const open = punctuation.findLast((token) => token.text === bracket && token.at < (bare?.start ?? Infinity));
  const close = open && punctuation.find((token) => token.text === CLOSING[bracket] && token.at > open.at);
  if (open && close) return { start: open.at + 1, end: close.at, bracket };
  return key === 'params' ? bare : undefined;
}

const NONE: Trivia = { above: [], before: '', after: '', ownLine: false };

/** The gap before the item at an index; the list's length gives the gap before its end. */
export function gapBefore(owner: Original, key: string, index: number): Trivia {
  const bounds = boundsOf(owner, key);
  if (!bounds) return NONE;
  const list = owner[key] as Original[];
  const previous = list[index - 1]?.start >= bounds.start ? list[index - 1] : undefined;
  const end = index < list.length ? outerStart(list[index]) : bounds.end;
  const gap = readGap(owner.from.text, previous ? outerEnd(previous) : bounds.start, end, Boolean(previous));
  if (index < list.length || !gap.before) return gap;
  const comments = gap.before.trimEnd();
  return previous && !gap.ownLine
    ? { ...gap, before: '', after: ` ${comments}` }
    : { ...gap, before: '', above: [...gap.above, comments] };
}

export function originalTrivia(item: Original): Trivia | undefined {
  const { owner, ownerKey, ownerIndex } = item;
  if (ownerIndex === undefined || owner!.type.startsWith('JSX')) return undefined;
  if (item.from.isSnippet && owner!.type === 'Program') return undefined;
  return { ...gapBefore(owner!, ownerKey!, ownerIndex), after: gapBefore(owner!, ownerKey!, ownerIndex + 1).after };
}

export function triviaOf(item: Node): Partial<Trivia> {
  const origin = item.standsFor ?? item.was;
  const trivia = { ...(origin && originalTrivia(origin)), ...item.trivia };
  const { above = [], blankAbove } = trivia;
  return blankAbove && above[0] !== '' ? { ...trivia, above: ['', ...above] } : trivia;
}
