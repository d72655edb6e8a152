// How the built-in components find their DOM nodes: by reading React's tree of fibers. They never write to it.
import type { Component } from 'react';
import { fiberOf } from '../../dom/react-internals';

export interface Fiber {
  tag: number;
  key: string | null;
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

const [ROOT, PORTAL, ELEMENT, TEXT, SINGLETON] = [3, 4, 5, 6, 27];

/** The containers and elements that Teleport puts between itself and its content. They hold no place in the page. */
export const scaffolding = new WeakSet<object>();
export const SCAFFOLD_TAG = 'vueshift-teleport';

export const fiberOfNode = (node: Node) => (fiberOf(node) ?? undefined) as Fiber | undefined;
export const fiberOfComponent = (component: Component): Fiber => Reflect.get(component, '_reactInternals');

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
