// What a source file must satisfy before a recursive parser sees it.
import { diagnose, type Diagnostic } from '../../transforms/diagnostics';
import { firstLegacyOffset, type Decoded } from './encoding';

const MAX_CHARACTERS = 1_000_000;
const MAX_NESTING = 200;

export function checkLimits(path: string, decoded: Decoded): Diagnostic | undefined {
  const file = { path, source: decoded.text };
  if (decoded.text.length > MAX_CHARACTERS) {
    return diagnose('file-too-large', `The size limit is ${MAX_CHARACTERS.toLocaleString('en')} characters.`, file);
  }
  if (decoded.encoding === 'legacy') {
    return diagnose('legacy-encoding', "The file's encoding is not UTF-8.", file, firstLegacyOffset(decoded));
  }
  const offset = tooDeepAt(decoded.text, BRACKETS) ?? tooDeepAt(decoded.text, TAGS);
  if (offset === undefined) return undefined;
  return diagnose('nesting-too-deep', `The nesting limit is ${MAX_NESTING} levels.`, file, offset);
}

/** Group 1 opens and group 2 closes. */
interface Pairing {
  token: RegExp;
  openerOf(closer: string): string;
}

const BRACKETS: Pairing = { token: /([([{])|([)\]}])/g, openerOf: (closer) => '([{'[')]}'.indexOf(closer)] };
const TAGS: Pairing = { token: /<([a-z][\w.:-]*)|<\/([a-z][\w.:-]*)/gi, openerOf: (closer) => closer };

/** Only pairs count, so that void tags, type arguments and brackets in prose add no depth. */
function tooDeepAt(text: string, { token, openerOf }: Pairing): number | undefined {
  const open: { name: string; offset: number; height: number }[] = [];
  const counts = new Map<string, number>();
  for (const { 1: opener, 2: closer, index } of text.matchAll(token)) {
    const name = opener ?? openerOf(closer);
    if (opener) {
      open.push({ name, offset: index, height: 0 });
      counts.set(name, (counts.get(name) ?? 0) + 1);
    } else if (counts.get(name)) {
      let height = 0;
      let entry;
      do {
        entry = open.pop()!;
        counts.set(entry.name, counts.get(entry.name)! - 1);
        height = Math.max(height, entry.height);
      } while (entry.name !== name);
      if (++height > MAX_NESTING) return entry.offset;
      const parent = open.at(-1);
      if (parent) parent.height = Math.max(parent.height, height);
    }
  }
  return undefined;
}
