// Which declaration a name means. Scopes are worked out on demand, from the parents of a node.
import type * as t from '@babel/types';
import { FUNCTION_TYPES, isFunction } from './match';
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
export interface Scope {
  values: Map<string, Binding>;
  types: Map<string, Binding>;
}

const SCOPES = new Set<string>([
  ...FUNCTION_TYPES,
  ...['Program', 'BlockStatement', 'TSModuleBlock', 'CatchClause', 'SwitchStatement'],
  ...['ForStatement', 'ForInStatement', 'ForOfStatement', 'ClassExpression', 'ClassDeclaration'],
  ...['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSMappedType'],
]);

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

const scopeAt = (node: Node): Scope => (node.declares ??= readScope(node));

function readScope(node: Node): Scope {
  const scope: Scope = { values: new Map(), types: new Map() };
  const declare = (pattern: Node | null | undefined, kind: Binding['kind'], declaration: Node): void => {
    for (const id of namesIn(pattern)) {
      const binding = { name: id.name, id, kind, declaration, scope: node };
      if (kind !== 'type') scope.values.set(id.name, binding);
      if (kind === 'type' || kind === 'import' || kind === 'class' || kind === 'enum')
        scope.types.set(id.name, binding);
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
  return scope;
}

const directiveName = (node: Node | undefined): string =>
  node?.type !== 'JSXAttribute' ? '' : node.name.type === 'JSXIdentifier' ? node.name.name : node.name.namespace.name;

/** The function whose parameters are the variables that `v-for-item` or `v-slot` gives an element. */
function variablesOf(element: t.JSXElement, directive: string): Node | undefined {
  for (const attribute of element.openingElement.attributes) {
    const name = directiveName(attribute);
    if (!name.startsWith(directive) || (name !== directive && name[directive.length] !== '$')) continue;
    const { value } = attribute as t.JSXAttribute;
    if (value?.type !== 'JSXExpressionContainer') return undefined;
    const { expression } = value;
    const variables = expression.type === 'ArrayExpression' ? expression.elements[1] : expression;
    return isFunction(variables) ? variables : undefined;
  }
  return undefined;
}

function declaredBy(node: Node, name: string, space: keyof Scope): Binding | undefined {
  const { values, types } = scopeAt(node);
  return (space === 'values' ? values : types).get(name);
}

/** An element's attributes see its loop's variables, and only its children see its slot's. */
function declaredByElement(
  element: t.JSXElement,
  via: Node | undefined,
  name: string,
  space: keyof Scope,
): Binding | undefined {
  const slot = via ? undefined : variablesOf(element, 'v-slot');
  const loop = variablesOf(element, 'v-for-item');
  const found = slot && declaredBy(slot, name, space);
  if (found || !loop || /^v-(if|else-if|for)$/.test(directiveName(via))) return found;
  return declaredBy(loop, name, space);
}

export function lookup(name: string, from: Node, space: keyof Scope = 'values'): Binding | undefined {
  let attribute: Node | undefined;
  for (let node: Node | undefined = from; node; node = node.parent) {
    const { type }: Node = node;
    let found: Binding | undefined;
    if (type === 'JSXAttribute' || type === 'JSXSpreadAttribute') attribute = node;
    else if (type === 'JSXElement') {
      found = declaredByElement(node as t.JSXElement, attribute, name, space);
      attribute = undefined;
    } else if (SCOPES.has(type)) found = declaredBy(node, name, space);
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

const HOLDS_NO_REFERENCE = new Set([
  ...['ImportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier', 'ImportAttribute'],
  ...['ExportDefaultSpecifier', 'ExportNamespaceSpecifier', 'LabeledStatement', 'BreakStatement', 'ContinueStatement'],
  ...['MetaProperty', 'PrivateName', 'TSNamedTupleMember', 'TSTypePredicate', 'TSImportType'],
]);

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
      if (HOLDS_NO_REFERENCE.has(parent.type)) return false;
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
