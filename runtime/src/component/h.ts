import { toRaw } from '@vue/reactivity';
import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { foreign, type ForeignNode } from '../core/foreign';
import { componentOptions } from '../core/observer';
import type { AnyFunction, Data, Loose } from '../core/types';
import { attach } from '../dom/binding';
import { directive, type Directive } from '../dom/directive';
import { show } from '../dom/show';
import { templateRef } from '../dom/template-ref';
import { keyOf } from '../template/values';
import type { AppContext } from './app';
import { withAttributes } from './attributes';
import { toComponent } from './define-component';
import type { ComponentInternalInstance } from './instance-api';
import { Lazy } from './lazy';
import { elementProps, mergeProps } from './merge-props';
import { slotProp } from './names';
import { toNode, toVNode } from './slots';

/** A React element. `children` is there on what `h` and slots return, the rest after `render`. */
export type VNode = ReactElement<Loose> & {
  appContext?: AppContext | null;
  component?: ComponentInternalInstance | null;
  el?: Loose;
  children?: Loose;
};
export type VNodeChild = ReactNode;

/** As the type of a node: plain text, and nothing. */
export const Text = ({ children }: { children?: ReactNode }): ReactNode => children;
export const Comment = (_props: object): ReactNode => null;

export const isVNode = (value: unknown): value is VNode => isValidElement(value);

const isData = (value: unknown) => !!value && typeof value === 'object' && !Array.isArray(value) && !isVNode(value);

/** Takes nearly any value, yet gives the parameters of an inline function a type. */
type Argument = AnyFunction | NonNullable<unknown> | null | undefined;

/** Vue's `h`: makes a React element from props and slots in Vue's form. */
export function h(source: Loose, ...rest: (Record<string, Argument> | Argument)[]): VNode & ForeignNode;
export function h(source: Loose, ...rest: Loose[]): VNode & ForeignNode;
export function h(source: Loose, ...rest: Loose[]): VNode & ForeignNode {
  const element = createNode(foreign.element?.(source) ?? source, rest);
  return (foreign.node?.(element) ?? element) as Loose;
}

function createNode(source: Loose, rest: Loose[]): VNode {
  const hasProps = rest.length > 1 || rest[0] == null || isData(rest[0]);
  const { key, ...given }: Data = (hasProps && rest[0]) || {};
  const content = hasProps ? rest.slice(1) : rest;
  const children = content.length > 1 ? content : content[0];
  // A function is told of its element as in a template: it gets null only when that is gone.
  if (typeof given.ref === 'function') given.ref = templateRef(given.ref);
  if (isVNode(source)) return cloneVNode(source, { key, ...given });

  const type = toComponent(source ?? Comment);
  const keyed = key == null ? {} : { key: keyOf(key) };
  if (typeof type !== 'string' && type !== Fragment) {
    return toVNode(createElement(type, { ...mergeProps(given), ...slotProps(type, children), ...keyed }));
  }
  const inner = typeof children === 'function' ? children() : isData(children) ? children.default?.() : children;
  const props = type === Fragment ? keyed : { ...elementProps(type, given), ...keyed };
  return toVNode(createElement(type, props, ...(inner == null ? [] : [inner].flat().map(toNode))));
}

function slotProps(type: unknown, children: Loose): Data {
  if (children == null) return {};
  if (typeof children !== 'function' && !isData(children)) return { children: toNode(children) };
  const slots: Data = {};
  for (const [name, slot] of Object.entries<Loose>(typeof children === 'function' ? { default: children } : children)) {
    if (typeof slot === 'function') slots[name] = (scope: unknown) => toNode(slot(scope));
    else if (slot != null && !/^[_$]/.test(name)) slots[name] = () => toNode(slot);
  }
  if (componentOptions(type) || (type as Data).takesSlots) return { slots };
  const prop = (name: string) => (name === 'default' ? createElement(Lazy, null, slots[name]) : slots[name]);
  return Object.fromEntries(Object.keys(slots).map((name) => [slotProp(name), prop(name)]));
}

export function cloneVNode(node: VNode, extra?: Data | null): VNode {
  const { key, ...props } = mergeProps(extra);
  const clone = node.type === Fragment ? node : withAttributes(toRaw(node), props);
  return toVNode(key == null ? clone : cloneElement(clone, { key: keyOf(key) }));
}

export const createTextVNode = (text = ''): VNode => h(Text, text);
export const createCommentVNode = (_text?: string): VNode => h(Comment);

/** `v-show`, for `withDirectives`. */
export const vShow: Directive = {};

export type DirectiveArguments = [Directive | undefined, Loose?, Loose?, Record<string, boolean>?][];

export function withDirectives(node: VNode, directives: DirectiveArguments): VNode {
  const bindings = directives.map(([source, value, arg, modifiers]) =>
    source === vShow ? show(value) : directive(source, value, { arg, modifiers }),
  );
  return cloneVNode(node, { rootRef: attach(...bindings) });
}
