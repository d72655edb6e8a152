// Every change to a tree goes through here, which keeps parents, comments and cached scopes right.
import type { ClassDeclaration, FunctionDeclaration } from '@babel/types';
import { layoutOf, type Visit } from './layouts';
import { childKeys, fields, forEachChild, type Node } from './nodes';

/** The nodes between a scope and the names that it declares. */
const DECLARES =
  /Declarat|Specifier|Pattern|^(Identifier|ObjectProperty|RestElement|SwitchCase|TSParameterProperty|TSTypeParameter)$/;

/** Notes that a field of a node has changed. */
export function touch(node: Node, key?: string): void {
  node.listedIn?.index.noteEdit();
  if (key === 'init') return;
  for (let owner: Node | undefined = node; owner; owner = DECLARES.test(owner.type) ? owner.parent : undefined)
    if (owner.declares) owner.declares = undefined;
}

/** New nodes have no parent yet; below an old one the links already hold. */
export function link(node: Node, parent: Node): void {
  if (parent.listedIn) return parent.listedIn.index.add(node, '', parent);
  const isNew = !node.parent;
  node.parent = parent;
  if (isNew) forEachChild(node, linkChild);
}

const linkChild: Visit = (child, _key, parent) => link(child, parent);

function slotOf(node: Node): { parent: Node; key: string; list?: Node[] } {
  const { parent } = node;
  for (const key of parent ? childKeys(parent) : []) {
    const value = fields(parent!)[key];
    if (value === node) return { parent: parent!, key };
    if (Array.isArray(value) && value.includes(node)) return { parent: parent!, key, list: value };
  }
  throw new Error(`A ${node.type} was edited after it left the tree`);
}

/** The first new node takes over the old one's place and comments. The new nodes may contain the old one. */
export function replace(node: Node, ...nodes: Node[]): void {
  const { parent, key, list } = slotOf(node);
  if (list) {
    if (nodes.length && !nodes.includes(node)) standFor(nodes[0], node);
    list.splice(list.indexOf(node), 1, ...nodes);
  } else fields(parent)[key] = nodes[0] ?? null;
  for (const added of nodes) link(added, parent);
  touch(parent, key);
}

/** Hands the comments around one list item to another. */
export function standFor<Heir extends Node>(heir: Heir, item: Node): Heir {
  heir.standsFor = item.standsFor ?? item.was;
  heir.trivia = item.trivia;
  if (item.notes) heir.notes = [...item.notes, ...(heir.notes ?? [])];
  item.notes = item.trivia = undefined;
  return heir;
}

/** Comments around a removed list item stay where they are, unless the item is inserted elsewhere. */
export const remove = (node: Node): void => replace(node);

export const insertBefore = (node: Node, ...nodes: Node[]): void => replace(node, ...nodes, node);

export const insertAfter = (node: Node, ...nodes: Node[]): void => replace(node, node, ...nodes);

export function set<Target extends Node, Key extends keyof Target & string>(
  node: Target,
  key: Key,
  value: Target[Key] | Node | Node[],
): void {
  fields(node)[key] = value;
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') node.listedIn?.index.noteName(node);
  if (childKeys(node).includes(key))
    for (const child of Array.isArray(value) ? value : [value]) if (child) link(child as Node, node);
  touch(node, key);
}

/** Adds to the end of one of a node's lists. */
export function append<Target extends Node>(node: Target, key: keyof Target & string, ...items: Node[]): void {
  set(node, key, [...(fields(node)[key] as Node[]), ...items]);
}

/** A copy that prints as the node does. */
export function clone<Copied extends Node>(node: Copied): Copied {
  return layoutOf(node).copy(node, clone) as Copied;
}

export function withBlankLine<Item extends Node>(item: Item): Item {
  item.trivia = { ...item.trivia, blankAbove: true };
  return item;
}

/** A function or class declaration as an expression with the same text. */
export function asExpression(declaration: FunctionDeclaration | ClassDeclaration): Node {
  const type = declaration.type === 'ClassDeclaration' ? 'ClassExpression' : 'FunctionExpression';
  const was = declaration.was && { ...declaration.was, type, ownerIndex: undefined };
  return {
    ...declaration,
    type,
    was,
    parent: undefined,
    standsFor: undefined,
    trivia: undefined,
    notes: undefined,
    listedIn: undefined,
    declares: undefined,
  } as Node;
}
