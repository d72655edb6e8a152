// Small questions about single nodes.
import type * as t from '@babel/types';
import type { Node } from './nodes';

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type FunctionValue = t.ArrowFunctionExpression | t.FunctionExpression;
export type Jsx = t.JSXElement | t.JSXFragment;
type Maybe = Node | null | undefined;

export const isCall = (node: Maybe): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

export const isMember = (node: Maybe): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const isFunctionValue = (node: Maybe): node is FunctionValue =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

export const FUNCTION_TYPES = new Set([
  ...['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration'],
  ...['ObjectMethod', 'ClassMethod', 'ClassPrivateMethod'],
]);

export const isFunction = (node: Maybe): node is t.Function => FUNCTION_TYPES.has(node?.type ?? '');

export const isJsx = (node: Maybe): node is Jsx => node?.type === 'JSXElement' || node?.type === 'JSXFragment';

export const isName = (node: Maybe, name: string): boolean => node?.type === 'Identifier' && node.name === name;

export const isCallee = (node: Node): boolean => isCall(node.parent) && node.parent.callee === node;

type Cast = t.TSAsExpression | t.TSSatisfiesExpression | t.TSNonNullExpression | t.TSTypeAssertion;
const CASTS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion']);
export const isCast = (node: Maybe): node is Cast => CASTS.has(node?.type ?? '');

export const withoutCasts = (node: Node): Node => (isCast(node) ? withoutCasts(node.expression) : node);

/** The outermost cast around a node, or the node. */
export const withCasts = (node: Node): Node =>
  isCast(node.parent) && node.parent.expression === node ? withCasts(node.parent) : node;

export function stringValue(node: Maybe): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.cooked ?? undefined;
  return node?.type === 'TSLiteralType' ? stringValue(node.literal) : undefined;
}

/** The fixed name of a property, a method, an interface member or a member access. */
export function keyName(node: Maybe): string | undefined {
  const key = isMember(node) ? node.property : node && 'key' in node ? node.key : undefined;
  if (key?.type === 'Identifier') return (node as Member).computed ? undefined : key.name;
  return key?.type === 'NumericLiteral' ? String(key.value) : stringValue(key);
}

export function findProperty(object: Maybe, name: string): t.ObjectProperty | t.ObjectMethod | undefined {
  const bare = object && withoutCasts(object);
  if (bare?.type !== 'ObjectExpression') return undefined;
  return bare.properties.findLast((property) => keyName(property) === name) as t.ObjectProperty | undefined;
}

/** A property's value; a method stands for itself. */
export function propertyValue(object: Maybe, name: string): Node | undefined {
  const property = findProperty(object, name);
  return property?.type === 'ObjectProperty' ? property.value : property;
}

/** The member access that reads from this node, as in `node.name`. */
export function memberOn(node: Node): Member | undefined {
  const { parent } = withCasts(node);
  return isMember(parent) && parent.object === withCasts(node) ? parent : undefined;
}

export function isWritten(node: Node): boolean {
  const target = withCasts(node);
  const { parent } = target;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'AssignmentPattern':
      return parent.left === target;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'ObjectProperty':
      return parent.value === target && parent.parent?.type === 'ObjectPattern';
    default:
      return false;
  }
}

export const typeArgumentsOf = (node: Node): t.TSType[] =>
  (node as { typeParameters?: t.TSTypeParameterInstantiation | null }).typeParameters?.params ?? [];

/** The type written on a variable, a parameter or a member. */
export function annotationOf(node: Maybe): t.TSType | undefined {
  const annotation = (node as { typeAnnotation?: Node | null } | undefined)?.typeAnnotation;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}
