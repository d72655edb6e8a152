import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { foreign } from '../core/foreign';
import type { Instance } from '../core/instance';
import type { Data, Loose } from '../core/types';
import { takesAttributes } from './fallthrough';
import { Lazy } from './lazy';
import { liveObject } from './live-object';
import { isSlotProp, slotProp } from './names';
import { asVNode } from './vnode';

export type Slot<Scope = Loose> = (scope?: Scope) => Loose[];
export type Slots = Readonly<Record<string, Slot | undefined>>;

const isOfType = (node: unknown, type: unknown): node is ReactElement<Data> =>
  isValidElement(node) && node.type === type;
const isBlank = (node: unknown) => node == null || typeof node === 'boolean';

/** Lists become fragments with fixed children, of which React asks no keys. */
export function toNode(content: Loose): ReactNode {
  return Array.isArray(content)
    ? createElement(Fragment, null, ...content.map(toNode))
    : (foreign.element?.(content) ?? content);
}

function slotSource(props: Data, name: string): unknown {
  return props.slots?.[name] ?? props[slotProp(name)];
}

function evaluate(source: unknown, scope: unknown): ReactNode {
  if (isOfType(source, Lazy)) source = source.props.children;
  return typeof source === 'function' ? source(scope ?? {}) : (source as ReactNode);
}

/** Whether content comes to nothing, as a false `v-if` or an empty `v-for` does. Empty text is something. */
function isEmpty(node: unknown): boolean {
  if (Array.isArray(node)) return node.every(isEmpty);
  return isOfType(node, Fragment) ? isEmpty(node.props.children) : isBlank(node);
}

/** `<slot>`: what the parent gave under this name, or the fallback if that comes to nothing. */
export function renderSlot(
  props: object,
  name: Loose = 'default',
  scope?: unknown,
  fallback?: () => ReactNode,
): ReactNode {
  const content = evaluate(slotSource(props, String(name)), scope);
  // In two positions, so that content and fallback never share state.
  const outlet = createElement(Fragment, null, content, fallback && isEmpty(content) ? fallback() : null);
  foreign.outlets?.add(outlet);
  return outlet;
}

/** The nodes of some content in one list, with lists, unkeyed fragments and `Lazy` opened up. */
export function flattenNodes(node: unknown): Loose[] {
  if (Array.isArray(node)) return node.flatMap(flattenNodes);
  if (isOfType(node, Lazy)) return flattenNodes(evaluate(node, undefined));
  if (isOfType(node, Fragment) && node.key === null) return flattenNodes(node.props.children);
  return isBlank(node) ? [] : [node];
}

/** Adds the attribute that `:slotted()` rules look for to every element of slot content. */
export function slotted(attribute: string, content: ReactNode): ReactNode {
  if (Array.isArray(content)) return toNode(content.map((node) => slotted(attribute, node)));
  if (!isValidElement<Data>(content)) return content;
  const { children } = content.props;
  if (content.type === Lazy)
    return cloneElement(content, {}, ((scope: Data) => slotted(attribute, children(scope))) as Loose);
  const mark = takesAttributes(content) ? { [attribute]: '' } : {};
  const opens = children != null && (typeof content.type === 'string' || content.type === Fragment);
  if (!opens) return cloneElement(content, mark);
  return cloneElement(content, mark, ...[children].flat().map((node) => slotted(attribute, node)));
}

/** A vnode's `children` are an element's text or nodes, and a component's slots. */
function childrenOf({ type, props }: ReactElement<Data>) {
  if (typeof type !== 'string' && type !== Fragment) {
    const slots = createSlots({ props });
    return Object.keys(slots).length ? slots : null;
  }
  const nodes = flattenNodes(props.children);
  if (nodes.some(isValidElement)) return nodes.map(toVNode);
  return nodes.length ? nodes.join('') : null;
}

export const toVNode = (node: unknown): Loose => asVNode(node, childrenOf);

/** An instance's slots as Vue shows them: functions by name, each returning a list of nodes. */
export function createSlots(instance: Pick<Instance, 'props' | 'rules'>): Slots {
  const { props } = instance;
  const has = (name: string) =>
    !!props.slots?.[name] || (props[slotProp(name)] !== undefined && !instance.rules?.isDeclared(slotProp(name)));
  const nameOf = (key: string) => (key === 'children' ? 'default' : key[6].toLowerCase() + key.slice(7));

  function names() {
    const dynamic = Object.keys(props.slots ?? {});
    const taken = ['slots', ...dynamic.map(slotProp)];
    const fixed = Object.getOwnPropertyNames(props).filter((key) => isSlotProp(key) && !taken.includes(key));
    return [...fixed.map(nameOf), ...dynamic].filter(has);
  }

  const slot = (name: string) => (scope: unknown) => {
    const nodes = flattenNodes(evaluate(slotSource(props, name), scope));
    // Passing them as fixed children tells React that these nodes need no keys.
    createElement(Fragment, null, ...nodes);
    return nodes.map(toVNode);
  };
  return liveObject(names, (name) => (has(name) ? slot(name) : undefined), has);
}
