// Parses a module into Babel's tree. Oxc is tried first; Babel takes the rest, and words every error.
import { parse, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import type { Source } from '../ast/nodes';
import { adopt } from './adopt';
import { fromEstree, RARE } from './from-estree';
import { parseWithOxc } from './oxc';
import type { Syntax } from './syntax';

export { syntaxOf, type Syntax } from './syntax';

interface Options {
  isSnippet?: boolean;
  /** For code that is not a whole module yet, such as a script block. */
  isFragment?: boolean;
  /** Each node gets Babel's `loc`, and so Babel parses. */
  hasLines?: boolean;
}

/** The tree is for reading. Edit a `clone` of it. */
export function parseModule(text: string, syntax: Syntax, options: Options = {}): File {
  const { isSnippet = false, isFragment = false, hasLines = false } = options;
  const from = { text, isSnippet, hasLines };
  const isTolerant = isFragment || isSnippet;
  const file = (hasLines ? undefined : byOxc(from, syntax, isTolerant)) ?? byBabel(from, syntax, isTolerant);
  file.program.typescript = syntax.typescript;
  return file;
}

function byOxc(from: Source, syntax: Syntax, isTolerant: boolean): File | undefined {
  const parsed = parseWithOxc(from.text, syntax, !isTolerant);
  if (!parsed) return undefined;
  const { program, comments } = parsed;
  try {
    return { type: 'File', program: adopt(program, from, comments, fromEstree), comments };
  } catch (error) {
    if (error === RARE) return undefined;
    throw error;
  }
}

function byBabel(from: Source, syntax: Syntax, isTolerant: boolean): File {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'deprecatedImportAssert', 'explicitResourceManagement'];
  if (syntax.typescript) plugins.push('typescript');
  if (syntax.jsx) plugins.push('jsx');
  const file = parse(from.text, {
    sourceType: 'module',
    plugins,
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: from.isSnippet,
    allowUndeclaredExports: true,
    errorRecovery: isTolerant,
  });
  file.program = adopt(file.program, from, file.comments ?? []);
  return file;
}
