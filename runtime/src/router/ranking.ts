// Which of two patterns is tried first: the more specific one, judged segment by segment.
import type { Param, Segment } from './path-syntax';
import type { PathParserOptions } from './types';

/** A weight for each part of each segment. */
export type Rank = number[][];

// These weights decide which page a URL opens, so they must order patterns as vue-router does.
const TRAILING_SLASH = 90;
const LITERAL = 80;
const PARAM = 60;
const ADJUSTMENTS = { pattern: 10, optional: -8, repeatable: -20, wildcard: -50, strict: 0.7, sensitive: 0.25 };

function weigh(part: string | Param): number {
  if (typeof part === 'string') return LITERAL;
  return (
    PARAM +
    (part.pattern ? ADJUSTMENTS.pattern : 0) +
    (part.pattern === '.*' ? ADJUSTMENTS.wildcard : 0) +
    (part.optional ? ADJUSTMENTS.optional : 0) +
    (part.repeatable ? ADJUSTMENTS.repeatable : 0)
  );
}

export function rankOf(segments: Segment[], { sensitive, strict, end = true }: PathParserOptions): Rank {
  const bonus = sensitive ? ADJUSTMENTS.sensitive : 0;
  const rank = segments.map((parts) => (parts.length ? parts.map((part) => weigh(part) + bonus) : [TRAILING_SLASH]));
  const last = rank.at(-1)!;
  if (strict && end) last[last.length - 1] += ADJUSTMENTS.strict;
  return rank;
}

function firstDifference<T>(a: T[], b: T[], compare: (a: T, b: T) => number): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order) return order;
  }
  return 0;
}

function compareSegments(a: number[], b: number[]): number {
  const order = firstDifference(a, b, (left, right) => right - left);
  if (order || a.length === b.length) return order;
  // More parts say more, unless the shorter segment is all literal.
  const shorter = a.length < b.length ? a : b;
  const shorterWins = shorter.length === 1 && shorter[0] === LITERAL;
  return shorterWins === (shorter === a) ? -1 : 1;
}

const endsInCatchAll = (rank: Rank): boolean => rank.at(-1)!.at(-1)! < 0;

/** Negative when `a` is tried before `b`. */
export function compareRanks(a: Rank, b: Rank): number {
  const order = firstDifference(a, b, compareSegments);
  if (order) return order;
  if (Math.abs(a.length - b.length) === 1) {
    if (endsInCatchAll(a)) return 1;
    if (endsInCatchAll(b)) return -1;
  }
  return b.length - a.length;
}
