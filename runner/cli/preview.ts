// What --dry prints.
import path from 'node:path';
import type { Settings } from '../config/settings';
import { relativePath } from '../paths';
import { pathOf, type Change } from '../plan/change';
import { diffOf } from '../plan/diff';
import { colorsFor, printable } from './terminal';

const inOrder = (changes: Change[]) => changes.toSorted((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1));

export function printDiff(changes: Change[], { root, repository = root }: Settings): void {
  const { isTTY } = process.stdout;
  const options = { prefix: relativePath(repository, root), binary: !isTTY };
  for (const change of inOrder(changes)) {
    const diff = diffOf(change, options);
    process.stdout.write(isTTY ? paint(printable(diff.toString())) : diff);
  }
}

function paint(diff: string): string {
  const { bold, cyan, green, red } = colorsFor(process.stdout);
  const byMark: Record<string, (line: string) => string> = { '@': cyan, '+': green, '-': red };
  const lines = diff.split('\n');
  const firstHunk = lines.findIndex((line) => line.startsWith('@@'));
  const isHeader = (index: number) => firstHunk < 0 || index < firstHunk;
  return lines.map((line, index) => line && (isHeader(index) ? bold : (byMark[line[0]] ?? String))(line)).join('\n');
}

export function printResults(changes: Change[]): void {
  const { bold } = colorsFor(process.stdout);
  for (const { after } of inOrder(changes)) {
    if (!after || path.extname(after.path) === '.tgz') continue;
    const text = process.stdout.isTTY ? printable(after.bytes.toString()) : after.bytes.toString();
    process.stdout.write(`${bold(`==> ${printable(after.path)} <==`)}\n${text.trimEnd()}\n\n`);
  }
}
