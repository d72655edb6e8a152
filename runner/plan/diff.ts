// The plan as a patch for `git apply`. It is built from bytes, read as Latin-1, so that every encoding survives.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { structuredPatch } from 'diff';
import type { Change, FileState } from './change';

interface DiffOptions {
  /** The root's path from the top of the repository, where git expects paths to start. */
  prefix: string;
  /** Spell out binary files. Without this the patch is for reading only. */
  binary: boolean;
}

const NOTHING = Buffer.alloc(0);
/** Past this many edits, the shortest diff takes long to find and is no easier to read. */
const MAX_EDITS = 3000;

export function diffOf({ before, after }: Change, { prefix, binary }: DiffOptions): Buffer {
  const name = (side: string, file: FileState) => quote(side + path.posix.join(prefix, file.path));
  const [from, to] = [before ? name('a/', before) : '/dev/null', after ? name('b/', after) : '/dev/null'];
  const lines = [`diff --git ${name('a/', (before ?? after)!)} ${name('b/', (after ?? before)!)}`];
  if (!before) lines.push(`new file mode ${gitMode(after!)}`);
  else if (!after) lines.push(`deleted file mode ${gitMode(before)}`);
  else if (before.path !== after.path) lines.push(`rename from ${name('', before)}`, `rename to ${name('', after)}`);

  const [old, fresh] = [before?.bytes ?? NOTHING, after?.bytes ?? NOTHING];
  if (old.includes(0) || fresh.includes(0)) {
    lines.push(`index ${blobId(before)}..${blobId(after)}`);
    lines.push(binary ? binaryPatch(fresh) : `Binary files ${from} and ${to} differ`);
  } else if (!old.equals(fresh)) {
    lines.push(`--- ${from}`, `+++ ${to}`, hunks(old.toString('latin1'), fresh.toString('latin1')));
  }
  return Buffer.from(`${lines.join('\n')}\n`, 'latin1');
}

const gitMode = ({ mode = 0 }: { mode?: number }): string => (mode & 0o100 ? '100755' : '100644');

function hunks(old: string, fresh: string): string {
  const compare = (a: string, b: string) => structuredPatch('', '', a, b, '', '', { context: 3 }).hunks;
  const wholeFile = () => {
    const [[removed], [added]] = [compare(old, ''), compare('', fresh)];
    const lines = [...(removed?.lines ?? []), ...(added?.lines ?? [])];
    return [{ oldStart: 1, oldLines: removed?.oldLines ?? 0, newStart: 1, newLines: added?.newLines ?? 0, lines }];
  };
  const range = (start: number, count: number) => `${count ? start : start - 1},${count}`;
  const shortest = structuredPatch('', '', old, fresh, '', '', { context: 3, maxEditLength: MAX_EDITS });
  return (shortest?.hunks ?? wholeFile())
    .flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ])
    .join('\n');
}

function quote(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  if (!/[^!#-[\]-~\x80-\xff]/.test(bytes)) return bytes;
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${bytes.replace(/[^ !#-[\]-~\x80-\xff]/g, octal)}"`;
}

function blobId(file?: FileState): string {
  if (!file) return '0'.repeat(40);
  return createHash('sha1').update(`blob ${file.bytes.length}\0`).update(file.bytes).digest('hex');
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE_85 = `0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;

/** Each line is a letter for its length, then up to 52 deflated bytes in base 85. */
function binaryPatch(bytes: Buffer): string {
  const packed = deflateSync(bytes);
  const lines = ['GIT binary patch', `literal ${bytes.length}`];
  for (let start = 0; start < packed.length; start += LETTERS.length) {
    const chunk = packed.subarray(start, start + LETTERS.length);
    const padded = Buffer.concat([chunk], Math.ceil(chunk.length / 4) * 4);
    let line = LETTERS[chunk.length - 1];
    for (let offset = 0; offset < padded.length; offset += 4) {
      const word = padded.readUInt32BE(offset);
      for (let power = 4; power >= 0; power--) line += BASE_85[Math.floor(word / 85 ** power) % 85];
    }
    lines.push(line);
  }
  return `${lines.join('\n')}\n`;
}
