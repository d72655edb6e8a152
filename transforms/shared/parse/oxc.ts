// Oxc is a native parser, faster than Babel and with no code to warm up. It takes only what it has no doubt about.
import { createRequire } from 'node:module';
import type { Comment } from '@babel/types';
import type * as Oxc from 'oxc-parser';
import { isSurelyShallow } from './depth';
import type { Syntax } from './syntax';

/** Oxc reads UTF-8, which cannot hold one. */
const LONE_SURROGATE = /\p{Surrogate}/u;

let oxc: typeof Oxc | null | undefined;

/** Some platforms have no build of it, or cannot reserve the gigabytes of address space that its raw transfer takes. */
function load(): typeof Oxc | null {
  try {
    const loaded: typeof Oxc = createRequire(import.meta.filename)('oxc-parser');
    loaded.parseSync('', '', { rawTransfer: true });
    return loaded;
  } catch {
    return null;
  }
}

export function parseWithOxc(
  text: string,
  { typescript, jsx }: Syntax,
  checksScopes: boolean,
): { program: Oxc.Program; comments: Comment[] } | undefined {
  if (oxc === undefined) oxc = load();
  if (!oxc || !isSurelyShallow(text) || LONE_SURROGATE.test(text)) return undefined;
  const lang = typescript ? (jsx ? 'tsx' : 'ts') : jsx ? 'jsx' : 'js';
  const parsed = oxc.parseSync('', text, {
    lang,
    sourceType: 'module',
    showSemanticErrors: checksScopes,
    rawTransfer: true,
  });
  if (parsed.errors.length) return undefined;
  const { program } = parsed;
  const { hashbang } = program;
  const comments = parsed.comments.filter(({ start }) => start !== hashbang?.start).map(toBabelComment);
  const interpreter = hashbang && { ...hashbang, type: 'InterpreterDirective' };
  return { program: Object.assign(program, { start: 0, end: text.length, interpreter }), comments };
}

function toBabelComment({ type, value, start, end }: Oxc.Comment): Comment {
  return { type: type === 'Line' ? 'CommentLine' : 'CommentBlock', value, start, end };
}
