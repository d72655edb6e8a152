// Built-in components go by the type and key of their child, so they look through what only stands for it.
import { cloneElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { Dynamic, resolveDynamic } from '../component/dynamic';
import { inheritFrom } from '../component/fallthrough';
import { Comment } from '../component/h';
import { Lazy } from '../component/lazy';
import { flattenNodes, toNode } from '../component/slots';
import { active } from '../core/instance';
import type { Data } from '../core/types';

export type Child = ReactElement<Data>;

function resolve(node: ReactNode): ReactNode[] {
  if (!isValidElement<Data>(node)) return [node];
  if (node.type !== Dynamic) return node.type === Comment ? [] : [node];
  return flattenNodes(resolveDynamic(node.props)).map((inner) =>
    node.key !== null && isValidElement(inner) ? cloneElement(inner, { key: node.key }) : inner,
  );
}

/** The one element that some content comes to. Anything more is given as a fragment. */
export function onlyChild(content: unknown): Child | undefined {
  const nodes = flattenNodes(typeof content === 'function' ? content({}) : content).flatMap(resolve);
  if (nodes.length === 0) return undefined;
  return (nodes.length === 1 && isValidElement(nodes[0]) ? nodes[0] : toNode(nodes)) as Child;
}

export const isSameChild = (a: Child | undefined, b: Child | undefined): boolean =>
  a?.type === b?.type && a?.key === b?.key;

/** Hands what falls through the rendering component to its child, as if that were its root. */
export function withInherited(child: Child | undefined): Child | undefined {
  // A copy, because nothing falls through onto `children` itself.
  return child && (inheritFrom(active.render!, cloneElement(child)) as Child);
}

/** Evaluates lazy content now, so that the rendering component is the one to hear of its changes. Keys keep their scope. */
export function evaluated(node: unknown): ReactNode {
  if (typeof node === 'function') return evaluated(node({}));
  if (Array.isArray(node)) return toNode(node.map(evaluated));
  if (!isValidElement<Data>(node)) return node as ReactNode;
  if (node.type === Lazy) return evaluated(node.props.children);
  return node.type === Fragment ? cloneElement(node, {}, evaluated(node.props.children)) : node;
}
