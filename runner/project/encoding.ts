// The one place where bytes become text, and text becomes bytes again.
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** No byte-order mark, and "\n" ends each line. */
  text: string;
  /** A legacy code page is read as Latin-1, which gives every byte back unchanged. */
  encoding: 'utf8' | 'utf16' | 'legacy';
  /** The text with its own mark and line ends. */
  raw: string;
}

const MARK = '\uFEFF';

export function decode(bytes: Buffer): Decoded {
  const wide = decodeUtf16(bytes);
  const encoding = wide !== undefined ? 'utf16' : isUtf8(bytes) ? 'utf8' : 'legacy';
  const raw = wide ?? bytes.toString(encoding === 'utf8' ? 'utf8' : 'latin1');
  const unmarked = raw.startsWith(MARK) ? raw.slice(1) : raw;
  return { text: unmarked.replaceAll(raw.includes('\n') ? '\r\n' : '\r', '\n'), encoding, raw };
}

/** Without a mark, the zero half of the first characters gives it away: source starts with ASCII. */
function decodeUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 2 || bytes.length % 2) return undefined;
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && !second)) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || (!first && second)) return Buffer.from(bytes).swap16().toString('utf16le');
  return undefined;
}

/** Where the first byte that is not UTF-8 stands in the text of a legacy file. */
export function firstLegacyOffset({ text }: Decoded): number {
  const run = [...text.matchAll(/[\x80-\xff]+/g)].find(([bytes]) => !isUtf8(Buffer.from(bytes, 'latin1')));
  return run?.index ?? 0;
}

/**
 * Line ends are always the original's. UTF-16 becomes UTF-8, the only encoding that bundlers read.
 * A UTF-8 mark stays only in a file that keeps its name.
 */
export function encode(text: string, original: Decoded, isSameFile: boolean): Buffer {
  const mark = isSameFile && original.encoding === 'utf8' && original.raw.startsWith(MARK) ? MARK : '';
  const isLegacy = isSameFile && original.encoding === 'legacy';
  return Buffer.from(mark + restoreLineEnds(text, original.raw), isLegacy ? 'latin1' : 'utf8');
}

/** In a file that mixes them, a surviving line keeps its own, and new lines get the commoner one. */
function restoreLineEnds(text: string, raw: string): string {
  if (!raw.includes('\r\n')) return text;
  const lines = [...raw.matchAll(/([^\r\n]*)(\r?\n)/g)];
  const usual = lines.filter(([, , end]) => end === '\r\n').length * 2 >= lines.length ? '\r\n' : '\n';
  const ends = new Map<string, string[]>();
  for (const [, line, end] of lines) (ends.get(line) ?? ends.set(line, []).get(line)!).push(end);
  return text.replace(/([^\r\n]*)\r?\n/g, (_, line: string) => line + (ends.get(line)?.shift() ?? usual));
}
