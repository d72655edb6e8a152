// All that the built-in components read of React's internals. They never write to them.
import type { Component } from 'react';

export interface Fiber {
  tag: number;
  key: string | null;
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  deletions: Fiber[] | null;
}

const [ROOT, PORTAL, ELEMENT, TEXT, SINGLETON] = [3, 4, 5, 6, 27];

/** The containers and elements that Teleport puts between itself and its content. They hold no place in the page. */
export const scaffolding = new WeakSet<object>();
export const SCAFFOLD_TAG = 'vueshift-teleport';

function internalOf<T>(node: Node, prefix: string): T | undefined {
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  return key ? Reflect.get(node, key) : undefined;
}

export const fiberOfNode = (node: Node): Fiber | undefined => internalOf(node, '__reactFiber$');
export const fiberOfComponent = (component: Component): Fiber => Reflect.get(component, '_reactInternals');
export const propsOfNode = (node: Node): Record<string, unknown> | undefined => internalOf(node, '__reactProps$');

/** The node that React puts this fiber's children into, if it has one. */
function containerOf({ tag, stateNode }: Fiber): Node | undefined {
  if (tag === ROOT || tag === PORTAL) return (stateNode as { containerInfo: Node }).containerInfo;
  return tag === ELEMENT || tag === SINGLETON ? (stateNode as Node) : undefined;
}

export const isScaffold = (fiber: Fiber): boolean =>
  fiber.type === SCAFFOLD_TAG || (fiber.tag === PORTAL && scaffolding.has(containerOf(fiber)!));

export function parentNodeOf(fiber: Fiber): Node {
  return containerOf(fiber.return!) ?? parentNodeOf(fiber.return!);
}

/** The components that have this fiber at their top level, innermost first. */
export function ownersOf(fiber: Fiber): Fiber[] {
  const owners = [];
  for (let owner = fiber.return; owner && (isScaffold(owner) || !containerOf(owner)); owner = owner.return) {
    owners.push(owner);
  }
  return owners;
}

/** Right only for a fiber that has just mounted: later on, it may be the older of two copies. */
export function topNodesOf(fiber: Fiber, nodes: ChildNode[] = []): ChildNode[] {
  for (let child = fiber.child; child; child = child.sibling) {
    if (isScaffold(child)) topNodesOf(child, nodes);
    else if (child.tag === ELEMENT || child.tag === TEXT) nodes.push(child.stateNode as ChildNode);
    else if (child.tag !== PORTAL) topNodesOf(child, nodes);
  }
  return nodes;
}

/** Tells React's removal of a node from one by other code, such as a drag-and-drop library that will put it back. */
export function isBeingDeleted(node: Node): boolean {
  for (let fiber = fiberOfNode(node); fiber?.return; fiber = fiber.return) {
    const copies = [fiber, fiber.alternate];
    const parents = [fiber.return, fiber.return.alternate];
    if (parents.some((parent) => copies.some((copy) => copy && parent?.deletions?.includes(copy)))) return true;
  }
  return false;
}
