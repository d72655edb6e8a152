// Oxc gives ESTree, and the transforms read Babel's dialect of it. This respells one node, and leaves its children.
import { parseExpression } from '@babel/parser';
import { VISITOR_KEYS, type JSXFragment, type JSXText } from '@babel/types';
import type * as es from 'oxc-parser';
import type { Node } from '../ast/nodes';

/** Thrown for syntax that is too rare to be worth respelling. Babel parses that text. */
export const RARE = Symbol('rare syntax');

type Parsed<Type extends string = string> = es.Node & { type: Type };
type Respeller<Type extends string> = (node: Parsed<Type>, text: string) => object;

const DIFFERENT: { [Type in es.Node['type']]?: Respeller<Type> } = {
  Literal: literal,
  Property: property,
  TemplateLiteral: template,
  PrivateIdentifier: (node) => ({
    ...node,
    type: 'PrivateName',
    id: { ...node, type: 'Identifier', start: node.start + 1 },
  }),

  Identifier: undecorated,
  ObjectPattern: undecorated,
  ArrayPattern: undecorated,
  AssignmentPattern: undecorated,
  RestElement: undecorated,

  CallExpression: withTypeParameters,
  NewExpression: withTypeParameters,
  TaggedTemplateExpression: withTypeParameters,
  ArrowFunctionExpression: (node) => Object.assign(node, { expression: undefined }),
  ParenthesizedExpression: (node, text) => parenthesized(fromEstree(node.expression, text), node.start),
  ChainExpression({ expression }, text) {
    markOptional(expression);
    return fromEstree(expression, text);
  },
  ImportExpression({ start, end, source, options, phase }) {
    const callee = { type: 'Import', start, end: start + 'import'.length };
    return unless(phase, {
      type: 'CallExpression',
      start,
      end,
      callee,
      arguments: options ? [source, options] : [source],
    });
  },

  // Oxc drops the parentheses around what is assigned to.
  AssignmentExpression(node, text) {
    const { left, start } = node;
    if (left.start > start) parenthesized(left, start);
    return unless(left.type.endsWith('Pattern') && text.slice(start, left.end).includes('('), node);
  },
  UpdateExpression: (node) =>
    unless(node.prefix ? node.argument.end < node.end : node.argument.start > node.start, node),
  ForInStatement: (node) => unless(node.left.type !== 'VariableDeclaration', node),
  ForOfStatement: (node) => unless(node.left.type !== 'VariableDeclaration', node),

  ExportAllDeclaration(node, text) {
    const { exported } = node;
    if (!exported) return node;
    const start = text.indexOf('*', node.start);
    const specifiers = [{ type: 'ExportNamespaceSpecifier', start, end: exported.end, exported }];
    return unless(text.slice(node.start, start).includes('/'), { ...node, type: 'ExportNamedDeclaration', specifiers });
  },

  ClassDeclaration: classOf,
  ClassExpression: classOf,
  MethodDefinition(node) {
    const type = node.key.type === 'PrivateIdentifier' ? 'ClassPrivateMethod' : 'ClassMethod';
    return unless(!node.value.body, { ...node.value, ...undecorated(node), type });
  },
  PropertyDefinition: (node) => ({
    ...undecorated(node),
    type: node.key.type === 'PrivateIdentifier' ? 'ClassPrivateProperty' : 'ClassProperty',
  }),

  JSXOpeningElement: withTypeParameters,
  JSXText: decoded,
  JSXAttribute(node) {
    if (node.value?.type === 'Literal') decoded(node.value);
    return node;
  },

  TSTypeReference: withTypeParameters,
  TSTypeQuery: withTypeParameters,
  TSInstantiationExpression: withTypeParameters,
  TSImportType: (node) => withTypeParameters(Object.assign(node, { argument: node.source })),
  TSFunctionType: signature,
  TSConstructorType: signature,
  TSMethodSignature: signature,
  TSCallSignatureDeclaration: signature,
  TSConstructSignatureDeclaration: signature,
  TSInterfaceHeritage: heritage,
  TSClassImplements: heritage,
  TSParameterProperty: undecorated,
  TSInterfaceDeclaration: (node) => Object.assign(node, { extends: ifAny(node.extends) }),
  TSTypeParameter: (node) => ({ ...node, name: node.name.name }),
  TSEnumDeclaration: (node) => ({ ...node, members: node.body.members, body: undefined }),
  TSModuleDeclaration: (node) => unless(node.id.type === 'TSQualifiedName', node),
  TSMappedType(node) {
    const { key, constraint } = node;
    const typeParameter = { type: 'TSTypeParameter', start: key.start, end: constraint.end, name: key, constraint };
    return { ...node, typeParameter };
  },
  TSTemplateLiteralType({ start, end, quasis, types }) {
    const literal = { type: 'TemplateLiteral', start, end, quasis, expressions: types };
    return { type: 'TSLiteralType', start, end, literal };
  },
};

const respellers = new Map<string, Respeller<never>>([
  ...Object.keys(VISITOR_KEYS).map((type) => [type, (node: object) => node] as const),
  ...Object.entries(DIFFERENT),
]);

export function fromEstree(node: es.Node, text: string): Node {
  const respell = respellers.get(node.type);
  if (!respell) throw RARE;
  return respell(node as never, text) as Node;
}

function unless<Result>(isRare: unknown, result: Result): Result {
  if (isRare) throw RARE;
  return result;
}

const ifAny = <Item>(items: Item[] | undefined): Item[] | undefined => (items?.length ? items : undefined);

function literal(node: Parsed<'Literal'>): object {
  const { start, end, value, raw } = node;
  if (typeof value === 'string') return { type: 'StringLiteral', start, end, value };
  if (typeof value === 'number') return { type: 'NumericLiteral', start, end, value };
  if (typeof value === 'boolean') return { type: 'BooleanLiteral', start, end, value };
  if ('bigint' in node) return { type: 'BigIntLiteral', start, end, value: raw!.replace(/[_n]/g, '') };
  if (!('regex' in node)) return { type: 'NullLiteral', start, end };
  const slash = raw!.lastIndexOf('/');
  return { type: 'RegExpLiteral', start, end, pattern: raw!.slice(1, slash), flags: raw!.slice(slash + 1) };
}

function property({ start, end, key, value, computed, shorthand, kind, method }: Parsed<'Property'>): object {
  if (kind === 'init' && !method) return { type: 'ObjectProperty', start, end, key, value, computed, shorthand };
  return { ...value, type: 'ObjectMethod', start, end, key, computed, method, kind: method ? 'method' : kind };
}

/** In TypeScript, Oxc counts the backticks and the `${` and `}` as part of the texts between them. */
function template(node: es.TemplateLiteral): object {
  if (node.quasis[0].start !== node.start) return node;
  for (const quasi of node.quasis) [quasi.start, quasi.end] = [quasi.start + 1, quasi.end - (quasi.tail ? 1 : 2)];
  return node;
}

function undecorated<Target extends { decorators?: unknown[] }>(node: Target): Target {
  if (node.decorators) node.decorators = unless(node.decorators.length, undefined);
  return node;
}

function withTypeParameters(node: { typeArguments?: unknown }): object {
  return node.typeArguments
    ? Object.assign(node, { typeParameters: node.typeArguments, typeArguments: undefined })
    : node;
}

const parenthesized = (node: object, parenStart: number): object =>
  Object.assign(node, { extra: { parenthesized: true, parenStart } });

/** Each link of a chain from its first `?.` on has a type of its own. Returns whether this is such a link. */
function markOptional(node: es.Node): boolean {
  if (node.type === 'TSNonNullExpression') return markOptional(node.expression);
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return false;
  const isCall = node.type === 'CallExpression';
  if (!markOptional(isCall ? node.callee : node.object) && !node.optional) return false;
  if (isCall) withTypeParameters(node);
  Object.assign(node, { type: isCall ? 'OptionalCallExpression' : 'OptionalMemberExpression' });
  return true;
}

function classOf(node: es.Class): object {
  return { ...undecorated(node), superTypeParameters: node.superTypeArguments, implements: ifAny(node.implements) };
}

/** Oxc leaves entities as they are written. Babel knows them by name. */
function decoded(node: { value: string }): object {
  if (!node.value.includes('&')) return node;
  node.value = node.value.replace(/&#?\w+;/g, (entity) => {
    const { children } = parseExpression(`<>${entity}</>`, { plugins: ['jsx'] }) as JSXFragment;
    return (children[0] as JSXText).value;
  });
  return node;
}

function signature(node: { params: unknown; returnType: unknown }): object {
  return Object.assign(node, { parameters: node.params, typeAnnotation: node.returnType });
}

function heritage(node: es.TSInterfaceHeritage | es.TSClassImplements): object {
  const nameOf = (part: es.Node): object =>
    part.type === 'MemberExpression'
      ? { type: 'TSQualifiedName', start: part.start, end: part.end, left: nameOf(part.object), right: part.property }
      : part;
  return { ...withTypeParameters(node), type: 'TSExpressionWithTypeArguments', expression: nameOf(node.expression) };
}
