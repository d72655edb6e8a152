// Turns React content into Vue's nodes. Vue components and plain elements become nodes of the same Vue tree, which is
// how a table finds its columns. Only what needs React goes back to it, through a host.
import { hyphenate, isOn } from '@vue/shared';
import { Fragment as ReactFragment, isValidElement, type ReactElement } from 'react';
import { cloneVNode, Comment, createVNode, Fragment, isVNode, setBlockTracking, Text, type Ref, type VNode } from 'vue';
import { Dynamic, resolveDynamic } from '../../component/dynamic';
import { Lazy } from '../../component/lazy';
import { isAlwaysInherited, isSlotProp } from '../../component/names';
import { foreign } from '../../core/foreign';
import { active, type Instance } from '../../core/instance';
import type { Data, Loose } from '../../core/types';
import { ELEMENT_SLOT, hostFor } from '../to-vue/host';
import { registeredNames, vueTypes } from '../wrappers';
import { COLUMN, columnSlot } from './column-slot';
import { elementPropsForVue } from './element-props';
import { declarationsOf, vueName, vueStyle } from './prop-names';
import { setComponentRef, setElementRef } from './refs';
import { registeredUnder } from './wrap';

/** Stands for the React component that wrote some content. */
export interface Author {
  instance: Instance;
  /** Triggered by each of its renders. Slots depend on it, because they may close over React's state. */
  renders?: Ref<unknown>;
}

/** The prop that carries a node which Vue has made already. */
export const GIVEN_NODE = '.vnode';

/** Evaluates content as if its author were rendering, and apart from the optimised template that may have asked. */
export function evaluate(content: () => unknown, author: Author): VNode[] {
  const { render, setup } = active;
  Object.assign(active, { render: author.instance, setup: null });
  setBlockTracking(-1);
  try {
    return toList(content(), author);
  } finally {
    setBlockTracking(1);
    Object.assign(active, { render, setup });
  }
}

export const asOne = (nodes: VNode[]): VNode => (nodes.length === 1 ? nodes[0] : createVNode(Fragment, null, nodes));

const isText = (node: unknown) => /^(string|number|bigint)$/.test(typeof node);

/** As in Vue, a `<slot>` is one fragment, and its content and its fallback share no state. */
function outletNode({ props }: ReactElement<Data>, author: Author): VNode {
  const [content, fallback] = props.children;
  return createVNode(Fragment, { key: fallback === null ? undefined : '_fb' }, toList(fallback ?? content, author));
}

function toList(content: Loose, author: Author): VNode[] {
  if (foreign.outlets!.has(content)) return [outletNode(content, author)];
  if (isValidElement<Data>(content) && content.key === null) {
    if (content.type === Lazy) return toList(content.props.children?.({}), author);
    if (content.type === ReactFragment) return toList(content.props.children, author);
  }
  const merged: unknown[] = [];
  for (const node of Array.isArray(content) ? content : [content]) {
    merged.push(isText(node) && isText(merged.at(-1)) ? `${merged.pop()}${node}` : node);
  }
  return merged.map((node) => toVNode(node, author));
}

function toVNode(node: Loose, author: Author): VNode {
  if (isText(node)) return createVNode(Text, null, String(node));
  if (foreign.outlets!.has(node)) return outletNode(node, author);
  if (isValidElement<Data>(node)) return fromElement(node, undefined, author);
  if (isVNode(node)) return node;
  return Array.isArray(node) ? createVNode(Fragment, null, toList(node, author)) : createVNode(Comment);
}

function fromElement(element: ReactElement<Data>, outerKey: string | undefined, author: Author): VNode {
  const key = outerKey ?? element.key ?? undefined;
  const { type, props }: Data = element;
  if (type === ReactFragment || type === Lazy) {
    return createVNode(Fragment, { key }, toList(type === Lazy ? props.children?.({}) : props.children, author));
  }
  if (type === Dynamic || registeredNames.has(type)) {
    const resolved = resolveDynamic(
      type === Dynamic ? props : { ...props, is: registeredUnder(registeredNames.get(type)!) },
    );
    return resolved ? fromElement(resolved as Loose, key, author) : createVNode(Comment);
  }
  if (vueTypes.has(type)) return componentNode(vueTypes.get(type), props, key, author);

  const attributes = typeof type === 'string' && elementPropsForVue(type, props);
  if (!attributes) return withScope(hostNode(element, key), {});
  const children = childrenOf(props, author);
  const vnode = withScope(createVNode(type, { ...attributes, key }, children), props);
  if (props.ref) setElementRef(vnode, props.ref);
  return vnode;
}

/** Vue gives an element its only text as a string, unless a directive may add nodes beside it. */
function childrenOf(props: Data, author: Author): VNode[] | string | null {
  const { children, ref } = props;
  if (children == null) return 'children' in props && !ref && !props.dangerouslySetInnerHTML ? '' : null;
  const nodes = toList(children, author);
  return !ref && nodes.length === 1 && nodes[0].type === Text ? (nodes[0].children as string) : nodes;
}

/** A parent may read the props of its children, and give way to them. The host ignores those that come back unchanged. */
function hostNode(element: ReactElement<Data>, key: string | undefined): VNode {
  const isVisible = (name: string) => !(isOn(name) || isSlotProp(name) || isAlwaysInherited(name) || name === 'ref');
  const props = Object.fromEntries(Object.entries(element.props).filter(([name]) => isVisible(name)));
  // As a slot, because parents copy props to elements of their own.
  const slots = { [ELEMENT_SLOT]: Object.assign(() => element, { _n: true }) };
  return createVNode(hostFor(element.type), { ...props, key }, slots);
}

const isScope = (key: string) => key.startsWith('data-v-');

/** Without this a node would take the scope of the Vue component that asked for it. */
function withScope(vnode: VNode, props: Data): VNode {
  const [scopeId = null, ...others] = Object.keys(props).filter(isScope);
  if (typeof vnode.type === 'string') for (const name of others) vnode.props![name] = '';
  return Object.assign(vnode, { scopeId, slotScopeIds: others.length ? others : null });
}

function createSlot(source: unknown, author: Author) {
  const slot = (scope: unknown = {}) => {
    void author.renders?.value;
    return evaluate(() => (typeof source === 'function' ? source(scope) : source), author);
  };
  // Tells Vue that the result needs no normalising.
  return Object.assign(slot, { _n: true, source });
}

function propValue(value: Loose, author: Author): unknown {
  if (isValidElement(value)) return isVNode(value) ? value : asOne(evaluate(() => value, author));
  if (typeof value === 'function') return vueTypes.get(value) ?? value;
  return value && typeof value === 'object' && Object.hasOwn(value, '$$typeof') ? hostFor(value) : value;
}

export function componentNode(type: Loose, given: Data, key: string | undefined, author: Author): VNode {
  const { ref, rootRef, children, slots: named, [GIVEN_NODE]: original, ...rest } = given;
  const declarations = declarationsOf(type);
  const props: Data = key === undefined ? {} : { key };
  const slots: Data = {};

  for (const [written, value] of Object.entries(rest)) {
    if (isScope(written)) continue;
    if (/^render[A-Z]/.test(written) && typeof value === 'function' && !declarations.names.has(written)) {
      const name = written[6].toLowerCase() + written.slice(7);
      slots[name] = slots[hyphenate(name)] = createSlot(value, author);
      continue;
    }
    const name = vueName(written, declarations);
    if (value === true && declarations.texts.has(name)) props[name] = '';
    else props[name] = name === 'style' ? vueStyle(value) : propValue(value, author);
  }
  for (const name in named) {
    if (!named[name]) continue;
    slots[name] = createSlot(named[name], author);
    // A component that forwards its slots has them from props, which have lost the hyphens.
    if (/^[a-z]\w*$/.test(name)) slots[hyphenate(name)] ??= slots[name];
  }
  const isData = declarations.names.has('children') && Array.isArray(children) && !children.some(isValidElement);
  if (isData) props.children = children;
  else if (children !== undefined) slots.default = createSlot(children, author);
  if (type.name === COLUMN && slots.default) slots.default = columnSlot(slots.default, children);

  const made: VNode = original
    ? cloneVNode(original as VNode, props)
    : createVNode(type, props, Object.keys(slots).length ? slots : null);
  const vnode = original && !Object.keys(rest).some(isScope) ? made : withScope(made, rest);
  if (ref) setComponentRef(vnode, ref, author.instance);
  if (rootRef) setElementRef(vnode, rootRef);
  return vnode;
}
