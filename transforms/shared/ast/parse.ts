// Parses a module, and gives each node its parent and a record of what it was.
import { parse, type ParserPlugin } from '@babel/parser';
import type { Comment, Directive, File } from '@babel/types';
import { childKeys, fields, type Node, type Original, type Source } from './nodes';

export interface Syntax {
  typescript: boolean;
  jsx: boolean;
}

export const syntaxOf = (path: string): Syntax => ({
  typescript: /\.[cm]?tsx?$/.test(path),
  jsx: !/\.[cm]?ts$/.test(path),
});

/** `isFragment` is for code that is not a whole module yet, such as a script block. */
export function parseModule(text: string, syntax: Syntax, { isSnippet = false, isFragment = false } = {}): File {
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
  adopt(file.program, { text, isSnippet }, file.comments ?? []);
  file.program.typescript = syntax.typescript;
  return file;
}

const MEMBER = /^TS(Property|Method|Index)Signature$|^TS(Call|Construct)SignatureDeclaration$/;

function adopt(program: Node, from: Source, comments: Comment[]): void {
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

  const record = (node: Node, owner?: Original, ownerKey?: string, ownerIndex?: number): Original => {
    const last = text[node.end! - 1];
    if ((last === ';' || last === ',') && node.type !== 'Program') {
      if (MEMBER.test(node.type)) node.end!--;
      else if (isGuard(node.end! - 1) && !/^(JSXText|TemplateElement)$/.test(node.type)) {
        node.end = endOfCodeBefore(node.end! - 1);
      }
    }
    if (node.type === 'Program' || node.type === 'BlockStatement') {
      const statements = node.body.filter((item) => item.type !== 'EmptyStatement' || !isGuard(item.start!));
      node.body = [...(node.directives.map(asStatement) as typeof statements), ...statements];
      node.directives = [];
    }
    const was = { ...node, from, owner, ownerKey, ownerIndex } as unknown as Original;
    const recordChild = (child: Node | null, key: string, index?: number): Original | null => {
      const original = child && record(child, was, key, index);
      if (child) child.parent = node;
      return original;
    };
    for (const key of childKeys(node)) {
      const value = fields(node)[key] as Node | (Node | null)[] | null | undefined;
      if (Array.isArray(value)) was[key] = value.map((item, index) => recordChild(item, key, index));
      else if (value) was[key] = recordChild(value, key);
    }
    return (node.was = was);
  };
  record(program);
}

/** With `'use strict'` as an ordinary statement, a body is one list. */
function asStatement(directive: Directive): unknown {
  const { value, ...place } = directive;
  return { ...place, type: 'ExpressionStatement', expression: { ...value, type: 'StringLiteral' } };
}
