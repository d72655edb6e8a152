// New code is written as code: expr`cx(${classes})`. A hole takes a node, a list of nodes, or a string of code.
import type * as t from '@babel/types';
import { clone } from './edit';
import { childKeys, fields, type Node } from './nodes';
import { parseModule } from '../parse';

type Hole = Node | readonly Node[] | string | undefined;
type Builder<Result> = <Built extends Result = Result>(parts: TemplateStringsArray, ...holes: Hole[]) => Built;

const MAX_CACHED = 2000;
const parsed = new Map<string, t.Statement>();

function builder<Result extends Node>(open: string, close: string, pick: (statement: never) => Node): Builder<Result> {
  return <Built extends Result>(parts: TemplateStringsArray, ...holes: Hole[]): Built => {
    let text = open + parts[0];
    let takesNodes = false;
    holes.forEach((hole, index) => {
      takesNodes ||= typeof hole === 'object';
      text += (typeof hole === 'object' ? `$$${index}` : (hole ?? '')) + parts[index + 1];
    });
    text += close;
    let template = parsed.get(text);
    if (!template) {
      if (parsed.size > MAX_CACHED) parsed.clear();
      template = parseModule(text, { typescript: true, jsx: true }, { isSnippet: true }).program.body[0];
      parsed.set(text, template);
    }
    const built = clone(pick(template as never));
    return (takesNodes ? fill(built, holes) : built) as Built;
  };
}

const holeIndex = (node: Node | null | undefined): number =>
  (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') && /^\$\$\d+$/.test(node.name)
    ? Number(node.name.slice(2))
    : -1;

/** The parser wraps a mark in whatever its place needs. Such a wrapper is part of the hole. */
function markIn(node: Node, holes: Hole[]): number {
  switch (node.type) {
    case 'ExpressionStatement': {
      const index = holeIndex(node.expression);
      const hole = holes[index];
      return hole && (Array.isArray(hole) || /(Statement|Declaration)$/.test((hole as Node).type)) ? index : -1;
    }
    case 'JSXExpressionContainer':
      return Array.isArray(holes[holeIndex(node.expression)]) ? holeIndex(node.expression) : -1;
    case 'TSTypeReference':
      return node.typeParameters ? -1 : holeIndex(node.typeName);
    case 'TSPropertySignature':
      return node.typeAnnotation ? -1 : holeIndex(node.key);
    case 'ObjectProperty':
      return node.shorthand ? holeIndex(node.key) : -1;
    case 'JSXAttribute':
      return node.value ? -1 : holeIndex(node.name);
    default:
      return holeIndex(node);
  }
}

function fill(node: Node, holes: Hole[]): Node | Node[] {
  const index = markIn(node, holes);
  if (index >= 0) {
    node.was!.isHole = true;
    return holes[index] as Node | Node[];
  }
  for (const key of childKeys(node)) {
    const value = fields(node)[key] as Node | Node[] | null | undefined;
    if (!value) continue;
    if (!Array.isArray(value)) fields(node)[key] = fill(value, holes);
    else if (value.length) fields(node)[key] = ([] as Node[]).concat(...value.map((item) => item && fill(item, holes)));
  }
  return node;
}

export const expr = builder<t.Expression>('(', ')', (statement: t.ExpressionStatement) => statement.expression);
export const statement = builder<t.Statement>('', '', (whole: t.Statement) => whole);
export const tsType = builder<t.TSType>('type T = ', '', (alias: t.TSTypeAliasDeclaration) => alias.typeAnnotation);
export const tsMember = builder<t.TSTypeElement>(
  'interface T { ',
  ' }',
  (declaration: t.TSInterfaceDeclaration) => declaration.body.body[0],
);
export const param = builder<t.Identifier | t.Pattern | t.RestElement>(
  'function f(',
  ') {}',
  (declaration: t.FunctionDeclaration) => declaration.params[0],
);

export const id = (name: string): t.Identifier => ({ type: 'Identifier', name });

export const str = (value: string): t.StringLiteral => ({ type: 'StringLiteral', value });

export const isIdentifierName = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

export const key = (name: string): t.Identifier | t.StringLiteral => (isIdentifierName(name) ? id(name) : str(name));

/** A node as the name makes a computed key. */
export function property(name: string | Node, value: Node): t.ObjectProperty {
  const computed = typeof name !== 'string';
  const built = { type: 'ObjectProperty', key: computed ? name : key(name), value, computed, shorthand: false };
  return built as t.ObjectProperty;
}

export const object = (properties: readonly Node[]): t.ObjectExpression => expr`{ ${properties} }`;

export const member = (owner: Node, name: string): t.MemberExpression =>
  isIdentifierName(name) ? expr`${owner}.${id(name)}` : expr`${owner}[${str(name)}]`;

export const annotation = (type: Node): t.TSTypeAnnotation =>
  param<t.Identifier>`a: ${type}`.typeAnnotation as t.TSTypeAnnotation;
