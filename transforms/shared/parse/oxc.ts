// Oxc is a native parser, faster than Babel and with no code to warm up. It takes only what it has no doubt about.
import { createRequire } from 'node:module';
import type { Comment } from '@babel/types';
import type * as Oxc from 'oxc-parser';
import { isSurelyShallow } from './depth';
import type { Syntax } from './syntax';

/** The package's main entry also converts a record of all imports and exports, which costs half as much as parsing. */
interface Bindings {
  parseSync(
    ...parameters: Parameters<typeof Oxc.parseSync>
  ): Pick<Oxc.ParseResult, 'comments' | 'errors'> & { program: string };
}

/** Oxc reads UTF-8, which cannot hold one. */
const LONE_SURROGATE = /\p{Surrogate}/u;

let oxc: Bindings | null | undefined;

/** It has no build for some platforms, and an install may leave optional packages out. */
function load(): Bindings | null {
  try {
    return createRequire(import.meta.filename)('oxc-parser/src-js/bindings');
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
  const parsed = oxc.parseSync('', text, { lang, sourceType: 'module', showSemanticErrors: checksScopes });
  // Reading a field frees its native memory, which V8 cannot see.
  const { program: json, errors } = parsed;
  if (errors.length) return undefined;
  const program: Oxc.Program = JSON.parse(json).node;
  const { hashbang } = program;
  const comments = parsed.comments.filter(({ start }) => start !== hashbang?.start).map(toBabelComment);
  const interpreter = hashbang && { ...hashbang, type: 'InterpreterDirective' };
  return { program: Object.assign(program, { start: 0, end: text.length, interpreter }), comments };
}

function toBabelComment({ type, value, start, end }: Oxc.Comment): Comment {
  return { type: type === 'Line' ? 'CommentLine' : 'CommentBlock', value, start, end };
}
