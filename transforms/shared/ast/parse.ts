// Parses a module, and gives each node its parent and a record of what it was.
import { parse, type ParserPlugin } from '@babel/parser';
import type { Comment, Directive, File, Program } from '@babel/types';
import { layoutOf, type Recorder } from './layouts';
import type { Source } from './nodes';

export interface Syntax {
  typescript: boolean;
  jsx: boolean;
}

export const syntaxOf = (path: string): Syntax => ({
  typescript: /\.[cm]?tsx?$/.test(path),
  jsx: !/\.[cm]?ts$/.test(path),
});

interface Options {
  isSnippet?: boolean;
  /** For code that is not a whole module yet, such as a script block. */
  isFragment?: boolean;
  hasLines?: boolean;
}

/** The tree is for reading. Edit a `clone` of it. */
export function parseModule(text: string, syntax: Syntax, options: Options = {}): File {
  const { isSnippet = false, isFragment = false, hasLines = false } = options;
  const plugins: ParserPlugin[] = ['decorators-legacy', 'deprecatedImportAssert', 'explicitResourceManagement'];
  if (syntax.typescript) plugins.push('typescript');
  if (syntax.jsx) plugins.push('jsx');
  const file = parse(text, {
    sourceType: 'module',
    plugins,
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: isSnippet,
    allowUndeclaredExports: true,
    errorRecovery: isFragment || isSnippet,
  });
  file.program = adopt(file.program, { text, isSnippet, hasLines }, file.comments ?? []);
  file.program.typescript = syntax.typescript;
  return file;
}

const MEMBER = /^TS(Property|Method|Index)Signature$|^TS(Call|Construct)SignatureDeclaration$/;

function adopt(program: Program, from: Source, comments: Comment[]): Program {
  const { text } = from;

  const endOfCodeBefore = (offset: number): number => {
    let end = offset;
    while (/\s/.test(text[end - 1] ?? '')) end--;
    const comment = comments.find((candidate) => candidate.start! < end && end <= candidate.end!);
    return comment ? endOfCodeBefore(comment.start!) : end;
  };
  /** The semicolon of `;[a]` guards the next statement, although the grammar gives it to the one before. */
  const isGuard = (offset: number): boolean =>
    /[[(`+\-/<]/.test(text[offset + 1] ?? '') && !text.slice(text.lastIndexOf('\n', offset) + 1, offset).trim();

  const record: Recorder = (node, owner, ownerKey, ownerIndex) => {
    const { type, end } = node;
    const last = text[end! - 1];
    if ((last === ';' || last === ',') && type !== 'Program') {
      if (MEMBER.test(type)) node.end!--;
      else if (isGuard(node.end! - 1) && !/^(JSXText|TemplateElement)$/.test(node.type)) {
        node.end = endOfCodeBefore(node.end! - 1);
      }
    }
    if (type === 'Program' || type === 'BlockStatement') {
      const statements = node.body.filter((item) => item.type !== 'EmptyStatement' || !isGuard(item.start!));
      node.body = [...(node.directives.map(asStatement) as typeof statements), ...statements];
      node.directives = [];
    }
    return layoutOf(node).record(node, from, record, owner, ownerKey, ownerIndex);
  };
  return record(program) as unknown as Program;
}

/** With `'use strict'` as an ordinary statement, a body is one list. */
function asStatement(directive: Directive): unknown {
  const { value, ...place } = directive;
  return { ...place, type: 'ExpressionStatement', expression: { ...value, type: 'StringLiteral' } };
}
