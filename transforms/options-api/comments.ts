// The options' own braces go, so each comment between them moves to the statement made from the code that it was about.
import { childKeys, fields, type Node, type Original } from '../shared/ast/nodes';
import { indentAt, shift } from '../shared/print/text';
import type { Unit } from '../shared/unit';
import type { Line } from './conversion';

interface Range {
  start: number;
  end: number;
}

const within = (inner: Range, outer: Range): boolean => inner.start >= outer.start && inner.end <= outer.end;
const placeOf = (node: Node | undefined): Original | undefined => {
  const origin = node?.standsFor ?? node?.was;
  return origin && !origin.from.isSnippet ? origin : undefined;
};

/** The stretches of old text that a new node prints. Items that were moved to a new list leave their comments to us. */
function keptText(node: Node, isItem: boolean, kept: Range[]): void {
  if (node.was && !node.was.from.isSnippet) {
    if (isItem && node.was.ownerIndex !== undefined) node.trivia = { above: [], before: '', after: '', ownLine: false };
    return void kept.push(node.was);
  }
  for (const key of childKeys(node)) {
    const value = fields(node)[key] as Node | Node[] | null | undefined;
    for (const child of [value].flat()) if (child) keptText(child, Array.isArray(value), kept);
  }
}

/** Gives the comments that found no line. `others` is further code that is kept. */
export function shareComments(unit: Unit, options: Node, lines: Line[], others: Node[]): string[] {
  const { source } = unit.input;
  const kept: Range[] = [];
  for (const node of others) keptText(node, false, kept);
  for (const { node } of lines) {
    keptText(node, false, kept);
    node.trivia = { above: [], before: '', after: '' };
  }
  const homes = lines
    .flatMap(({ node, from }) =>
      placeOf(from) ? [{ node, start: placeOf(from)!.start, end: placeOf(from)!.end }] : [],
    )
    .sort((a, b) => a.start - b.start);
  const homeless: string[] = [];
  for (const comment of (placeOf(options) ? (unit.file.comments ?? []) : []) as Range[]) {
    if (!within(comment, options.was!) || kept.some((range) => within(comment, range))) continue;
    const text = shift(source.slice(comment.start, comment.end), indentAt(source, comment.start), '');
    const before = homes.findLast(({ end }) => end <= comment.start);
    const trails = before && !before.node.trivia!.after && /^[ \t,;]*$/.test(source.slice(before.end, comment.start));
    const endsLine = /^[ \t]*\n/.test(source.slice(comment.end, comment.end + 40));
    const home = homes.findLast((range) => within(comment, range)) ?? homes.find(({ start }) => start >= comment.end);
    if (trails && endsLine) before.node.trivia!.after = ` ${text}`;
    else
      (home?.node.trivia!.above ?? homeless).push(
        text,
        ...(home && /^[ \t]*\n[ \t]*\n/.test(source.slice(comment.end, comment.end + 40)) ? [''] : []),
      );
  }
  return homeless;
}

/** Sets apart the first line of a section, lines that take several, and those that stood apart before. */
export function spaceOut(unit: Unit, section: Line[]): void {
  const { source } = unit.input;
  const isLong = ({ node, from }: Line): boolean => {
    const place = placeOf(from);
    return node.type === 'FunctionDeclaration' || Boolean(place && source.slice(place.start, place.end).includes('\n'));
  };
  section.forEach((line, index) => {
    const [previous, place] = [placeOf(section[index - 1]?.from), placeOf(line.from)];
    const stoodApart = previous && place && /\n[ \t]*\n/.test(source.slice(previous.end, place.start));
    const isOwnLayout = line.node === line.from && section[index - 1]?.node === section[index - 1]?.from;
    const isApart = !index || stoodApart || (!isOwnLayout && (isLong(line) || isLong(section[index - 1])));
    if (isApart) line.node.trivia = { ...line.node.trivia, blankAbove: true };
  });
}

export const commentsOf = ({ trivia }: Node): string[] =>
  [...(trivia?.above ?? []), trivia?.after?.trim() ?? ''].filter(Boolean);

/** For a statement that a later transform removes, with whatever comments it was given. */
export function passCommentsOn(node: Node, next: Node): void {
  const comments = commentsOf(node);
  if (!comments.length) return;
  next.trivia = { ...next.trivia, above: [...comments, '', ...(next.trivia?.above ?? [])] };
  node.trivia = { blankAbove: node.trivia?.blankAbove };
}
