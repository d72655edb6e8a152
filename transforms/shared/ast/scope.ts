// Which declaration a name means. Scopes are worked out on demand, from the parents of a node.
import type * as t from '@babel/types';
import { scopeRevision } from './edit';
import { isFunction } from './match';
import { closest, forEachChild, walk, type Node } from './nodes';

export type Name = t.Identifier | t.JSXIdentifier;

export interface Binding {
  name: string;
  id: t.Identifier;
  kind: 'import' | 'const' | 'let' | 'var' | 'function' | 'class' | 'enum' | 'type' | 'param';
  /** The declarator, specifier, function, class or type declaration. */
  declaration: Node;
  scope: Node;
}

/** A type and a value may share a name. */
interface Scope {
  revision: number;
  values: Map<string, Binding>;
  types: Map<string, Binding>;
}

const scopes = new WeakMap<Node, Scope>();
const SCOPE =
  /^(Program|BlockStatement|TSModuleBlock|For(In|Of)?Statement|CatchClause|SwitchStatement|Class(Expression|Declaration)|TS(Interface|TypeAlias)Declaration|TSMappedType)$/;

export function namesIn(pattern: Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => namesIn(item.type === 'RestElement' ? item : item.value));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

function scopeAt(node: Node): Scope {
  const cached = scopes.get(node);
  if (cached?.revision === scopeRevision()) return cached;
  const scope: Scope = { revision: scopeRevision(), values: new Map(), types: new Map() };
  const declare = (pattern: Node | null | undefined, kind: Binding['kind'], declaration: Node): void => {
    for (const id of namesIn(pattern)) {
      const binding = { name: id.name, id, kind, declaration, scope: node };
      if (kind !== 'type') scope.values.set(id.name, binding);
      if (/^(type|import|class|enum)$/.test(kind)) scope.types.set(id.name, binding);
    }
  };
  const declareStatement = (item: Node | null | undefined): void => {
    switch (item?.type) {
      case 'ImportDeclaration':
        return item.specifiers.forEach((specifier) => declare(specifier.local, 'import', specifier));
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return declareStatement(item.declaration);
      case 'VariableDeclaration': {
        const kind = item.kind === 'let' || item.kind === 'var' ? item.kind : 'const';
        return item.declarations.forEach((declarator) => declare(declarator.id, kind, declarator));
      }
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
        return declare(item.id, 'function', item);
      case 'ClassDeclaration':
        return declare(item.id, 'class', item);
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        return declare(item.id, 'enum', item);
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return declare(item.id, 'type', item);
      case 'SwitchCase':
        return item.consequent.forEach(declareStatement);
    }
  };
  const generics = 'typeParameters' in node ? node.typeParameters : undefined;
  const typeParameters = generics?.type === 'TSTypeParameterDeclaration' ? generics.params : [];
  for (const parameter of node.type === 'TSMappedType' ? [node.typeParameter] : typeParameters) {
    declare({ type: 'Identifier', name: parameter.name }, 'type', parameter);
  }
  if (node.type === 'FunctionExpression') declare(node.id, 'function', node);
  if (isFunction(node)) for (const parameter of node.params) declare(parameter, 'param', node);
  else if (node.type === 'CatchClause') declare(node.param, 'param', node);
  else if (node.type === 'ClassExpression') declare(node.id, 'class', node);
  else forEachChild(node, declareStatement);
  scopes.set(node, scope);
  return scope;
}

/** The function whose parameters are the variables of `v-for` or `v-slot`, as seen from a part of the element. */
function templateScopes(element: t.JSXElement, via: Node | undefined): Node[] {
  const nameOf = (node: Node | undefined): string =>
    node?.type !== 'JSXAttribute' ? '' : node.name.type === 'JSXIdentifier' ? node.name.name : node.name.namespace.name;
  const from = nameOf(via);
  if (/^v-(if|else-if|for)$/.test(from)) return [];
  const visible = via ? ['v-for-item'] : ['v-slot', 'v-for-item'];
  return visible.flatMap((directive) => {
    const attribute = element.openingElement.attributes.find(
      (candidate) => nameOf(candidate).split('$')[0] === directive,
    );
    const value = (attribute as t.JSXAttribute | undefined)?.value;
    if (value?.type !== 'JSXExpressionContainer') return [];
    const { expression } = value;
    const variables = expression.type === 'ArrayExpression' ? expression.elements[1] : expression;
    return isFunction(variables) ? [variables] : [];
  });
}

export function lookup(name: string, from: Node, space: 'values' | 'types' = 'values'): Binding | undefined {
  let attribute: Node | undefined;
  for (let node: Node | undefined = from; node; node = node.parent) {
    let found: Binding | undefined;
    if (node.type === 'JSXAttribute' || node.type === 'JSXSpreadAttribute') attribute = node;
    else if (node.type === 'JSXElement') {
      for (const variables of templateScopes(node, attribute)) found ??= scopeAt(variables)[space].get(name);
      attribute = undefined;
    } else if (SCOPE.test(node.type) || isFunction(node)) found = scopeAt(node)[space].get(name);
    if (found) return found;
  }
  return undefined;
}

function isInType(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'TSQualifiedName') return isInType(parent);
  return parent?.type === 'TSTypeReference' || parent?.type === 'TSExpressionWithTypeArguments';
}

export function bindingOf(name: Name): Binding | undefined {
  if (name.parent?.type === 'ExportSpecifier') return lookup(name.name, name) ?? lookup(name.name, name, 'types');
  return lookup(name.name, name, isInType(name) ? 'types' : 'values');
}

/** The bindings that a function, a block or the program declares itself. */
export const bindingsOf = (scope: Node): Binding[] => [...scopeAt(scope).values.values()];

/** Whether an identifier uses a variable or a type, and is no key, label or declaration. */
export function isReference(node: Node): node is Name {
  const { parent } = node;
  if (node.type === 'JSXIdentifier') {
    if (parent?.type === 'JSXMemberExpression') return parent.object === node;
    return parent?.type === 'JSXOpeningElement' && /^[^a-z][^-]*$/.test(node.name);
  }
  if (node.type !== 'Identifier' || !parent) return false;
  switch (parent.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return parent.object === node || parent.computed;
    case 'TSQualifiedName':
      return parent.left === node;
    case 'ExportSpecifier':
      return parent.local === node && !(parent.parent as t.ExportNamedDeclaration).source;
    case 'TSEnumMember':
      return parent.initializer === node;
    default:
      if (
        /Specifier$|^(Labeled|Break|Continue)Statement$|^MetaProperty$|^PrivateName$|^ImportAttribute$/.test(
          parent.type,
        )
      )
        return false;
      if (/^TS(NamedTupleMember|TypePredicate|ImportType)$/.test(parent.type)) return false;
      if ('key' in parent && parent.key === node) return 'computed' in parent && Boolean(parent.computed);
      return !isDeclared(node);
  }
}

function isDeclared(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'AssignmentPattern':
      return parent.left === node && isDeclared(parent);
    case 'ObjectProperty':
      return parent.parent?.type === 'ObjectPattern' && isDeclared(parent.parent);
    case 'ArrayPattern':
    case 'RestElement':
    case 'ObjectPattern':
      return isDeclared(parent);
    case 'CatchClause':
    case 'TSParameterProperty':
      return true;
    default: {
      const { id, params, parameters } = parent as { id?: Node; params?: Node[]; parameters?: Node[] };
      return id === node || Boolean((params ?? parameters)?.includes(node));
    }
  }
}

/** Every use of a name below a node. */
export function referencesIn(root: Node): Name[] {
  const found: Name[] = [];
  walk(root, (node) => void (isReference(node) && found.push(node)));
  return found;
}

export const programOf = (node: Node): t.Program =>
  (node.type === 'Program' ? node : closest(node, ({ type }) => type === 'Program')) as t.Program;
