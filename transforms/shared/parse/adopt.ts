// Gives each node of a parser's tree a fixed shape, its parent, and a record of what it was.
import type { Comment, Directive, Program } from '@babel/types';
import { layoutOf, type Recorder } from '../ast/layouts';
import type { Node, Source } from '../ast/nodes';

const MEMBER = /^TS(Property|Method|Index)Signature$|^TS(Call|Construct)SignatureDeclaration$/;

/** `respell` makes Babel's node of another parser's. */
export function adopt<Parsed>(
  program: Parsed,
  from: Source,
  comments: Comment[],
  respell?: (node: Parsed, text: string) => Node,
): Program {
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

  const record: Recorder = (parsed, owner, ownerKey, ownerIndex) => {
    const node = respell ? respell(parsed as Parsed, text) : parsed;
    const { type } = node;
    const last = text[node.end! - 1];
    if ((last === ';' || last === ',') && type !== 'Program') {
      if (MEMBER.test(type)) node.end!--;
      else if (isGuard(node.end! - 1) && !/^(JSXText|TemplateElement)$/.test(type)) {
        node.end = endOfCodeBefore(node.end! - 1);
      }
    }
    if (type === 'Program' || type === 'BlockStatement') {
      const block = node as Program;
      const statements = block.body.filter((item) => item.type !== 'EmptyStatement' || !isGuard(item.start!));
      block.body = block.directives?.length
        ? [...(block.directives.map(asStatement) as typeof statements), ...statements]
        : statements;
      block.directives = [];
    }
    return layoutOf(node).record(node, from, record, owner, ownerKey, ownerIndex);
  };
  return record(program as Node) as unknown as Program;
}

/** With `'use strict'` as an ordinary statement, a body is one list. */
function asStatement(directive: Directive): unknown {
  const { value, ...place } = directive;
  return { ...place, type: 'ExpressionStatement', expression: { ...value, type: 'StringLiteral' } };
}
