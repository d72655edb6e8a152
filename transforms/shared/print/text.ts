// Indentation, and the text between nodes.
import type { Original, Trivia } from '../ast/nodes';

/** The indentation of the line that holds an offset. */
export function indentAt(text: string, offset: number): string {
  const start = offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(start, end);
}

/** The indentation of the last line of text that itself began on a line indented by `first`. */
export const lastIndent = (text: string, first: string): string =>
  text.includes('\n') ? indentAt(text, text.length) : first;

/** Moves every line but the first from one indentation to another. Blank lines stay blank. */
export function shift(text: string, from: string, to: string): string {
  if (from === to || !text.includes('\n')) return text;
  return text.replace(/\n([ \t]*)(?![ \t\n])/g, (_, old: string) => `\n${to}${old.slice(from.length)}`);
}

const GAP_TOKEN = /\/\/.*|\/\*[^]*?\*\/|\n|\S/g;

/** The comments, line breaks and punctuation in a stretch that holds no node. */
export function tokensBetween(text: string, start: number, end: number): { text: string; at: number }[] {
  const gap = text.slice(start, end);
  const tokens = [];
  // `matchAll` would copy the pattern on each call.
  for (let match; (match = GAP_TOKEN.exec(gap));) tokens.push({ text: match[0], at: start + match.index });
  return tokens;
}

const isComment = (token: string): boolean => token.length > 1;

/** Splits a gap into what trails the item before it, and what leads the item after it. */
export function readGap(text: string, start: number, end: number, hasPrevious: boolean): Trivia {
  const tokens = tokensBetween(text, start, end).filter((token) => token.text === '\n' || isComment(token.text));
  const ownLine = tokens.some((token) => token.text === '\n');
  const gap: Trivia = { above: [], before: '', after: '', ownLine };
  let isTrailing = hasPrevious && ownLine;
  let isFirstLine = start > 0;
  for (const token of tokens) {
    if (token.text !== '\n') {
      const comment = shift(token.text, indentAt(text, token.at), '');
      const spacing = /[ \t]*$/.exec(text.slice(start, token.at))![0];
      if (isTrailing) gap.after += (spacing || ' ') + comment;
      else gap.before += `${comment} `;
      continue;
    }
    if (gap.before || !isFirstLine) gap.above.push(gap.before.trimEnd());
    gap.before = '';
    isTrailing = isFirstLine = false;
  }
  return gap;
}

export const outerStart = (was: Original): number => (was.extra as { parenStart?: number })?.parenStart ?? was.start;

export function outerEnd(was: Original): number {
  if (outerStart(was) === was.start) return was.end;
  const { text } = was.from;
  const depth = tokensBetween(text, outerStart(was), was.start).filter((token) => token.text === '(').length;
  const closing = new RegExp(`(?:(?:\\s|//.*|/\\*[^]*?\\*/)*\\)){${depth}}`, 'y');
  closing.lastIndex = was.end;
  return closing.test(text) ? closing.lastIndex : was.end;
}
