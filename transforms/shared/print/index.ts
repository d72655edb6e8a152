import type { Comment, File } from '@babel/types';
import { walk, type Node } from '../ast/nodes';
import { isStatementList } from './lists';
import { Printer } from './printer';
import type { CodeStyle } from './style';
import { indentAt, shift } from './text';

export const printNode = (node: Node, style: CodeStyle): string => new Printer(node, style).node(node, '');

/** A comment inside code that was rewritten goes above the nearest statement. */
export function printFile(file: File, style: CodeStyle): string {
  const text = printNode(file.program, style);
  const lost = lostComments(file.comments ?? [], text);
  if (!lost.length) return text;

  const source = file.program.was!.from.text;
  const statements: { node: Node; start: number; end: number }[] = [];
  walk(file.program, (node) => {
    const origin = node.standsFor ?? node.was;
    if (origin?.from.text === source && node.parent && isStatementList(node.parent)) {
      statements.push({ node, start: origin.start, end: origin.end });
    }
  });
  let homeless = '';
  for (const { start, end } of lost) {
    const comment = shift(source.slice(start!, end), indentAt(source, start!), '');
    const around = statements.findLast((statement) => statement.start <= start! && end! <= statement.end);
    const next = statements.find((statement) => statement.start > start! && statement.end <= (around?.end ?? Infinity));
    const home = (next ?? around ?? statements.at(-1))?.node;
    if (home) (home.notes ??= []).push(comment);
    else homeless += `${comment}\n`;
  }
  return printNode(file.program, style) + homeless;
}

function lostComments(comments: Comment[], text: string): Comment[] {
  const squeeze = (words: string): string => words.replace(/\s+/g, '');
  const output = comments.length ? squeeze(text) : '';
  let cursor = 0;
  return comments.filter(({ value }) => {
    const words = squeeze(value);
    const at = output.indexOf(words, cursor);
    if (at >= 0) cursor = at;
    return at < 0 && !output.includes(words);
  });
}
