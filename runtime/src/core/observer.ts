import { markRaw } from '@vue/reactivity';
import { isOn } from '@vue/shared';
import { createElement, memo, useImperativeHandle, type ReactNode } from 'react';
import { inheritFrom } from '../component/fallthrough';
import { assignProps } from '../component/props';
import { publicInstance } from '../component/public-instance';
import { withRootElement } from '../component/root-element';
import type { Heritage } from '../options/types';
import { active, ParentContext, type Instance, type ObserverOptions } from './instance';
import { useOwnInstance } from './lifetime';
import type { AnyFunction, Data, Loose } from './types';
import { useView } from './view';

/** What a component accepts beyond its own props: attributes, listeners and slots, `ref` and `rootRef`. */
export interface ExtraProps {
  // Takes any value, yet gives the parameters of an inline function a type.
  [callback: `${'on' | 'render' | 'children'}${Capitalize<string>}`]:
    AnyFunction | NonNullable<unknown> | null | undefined;
  slots?: Record<string, AnyFunction | null | undefined>;
  [attribute: string]: Loose;
}

const registry = new WeakMap<object, ObserverOptions>();

/** The options of a component made by `observer`, and nothing for any other value. */
export const componentOptions = (type: unknown): ObserverOptions | undefined =>
  registry.get((type as Data | undefined)?.standsFor ?? type);

export function componentName(type: unknown): string | undefined {
  const { displayName, name } = Object(type);
  return componentOptions(type)?.name ?? displayName ?? name;
}

/** The instance that was last rendered with these props, or null if an element was rendered in several places. */
const renderedWith = new WeakMap<Data, Instance | null>();

/** New closures for the same listeners need no render: the instance just has to know of them. */
function areEquivalent(previous: Data, next: Data) {
  let count = 0;
  for (const key in next) {
    count++;
    if (!(key in previous)) return false;
    if (next[key] === previous[key]) continue;
    if (!isOn(key) || typeof next[key] !== 'function' || typeof previous[key] !== 'function') return false;
  }
  const instance = renderedWith.get(previous);
  if (!instance || count !== Object.keys(previous).length) return false;
  instance.given = next;
  return true;
}

/** React may render within a field's event, and must not then be asked for the render that it is in. */
function takeProps(instance: Instance, given: Data) {
  active.render = instance;
  try {
    return assignProps(instance, given);
  } finally {
    active.render = null;
  }
}

/** Gives a component an instance, and renders it again when reactive state that it has read changes. */
export function observer<P extends object = object>(
  render: (props: P) => ReactNode,
  options?: ObserverOptions & { options?: undefined } & ThisType<Loose>,
): (props: P & ExtraProps) => ReactNode;
// TypeScript keeps a component's own type parameters only when the result is a plain function type, as above.
export function observer<P extends object = object, Source = unknown>(
  render: (props: P) => ReactNode,
  options?: ObserverOptions & { options?: Source } & ThisType<Loose>,
): Heritage<Source, (props: P & ExtraProps) => ReactNode>;
export function observer<P>(render: (props: P) => ReactNode, options?: ObserverOptions): unknown {
  if (process.env.NODE_ENV !== 'production' && (options?.props || options?.emits)) {
    throw new Error(`Wrap the options of ${render.name} in declared(), or its props and emits have no effect.`);
  }
  const source = componentOptions(options?.options)?.options ?? options?.options;
  const type = { ...source, body: render, ...options, options: source, name: options?.name ?? render.name };

  function Body({ instance }: { instance: Instance }) {
    return useView(
      instance.view,
      () => {
        instance.cursor = 0;
        instance.app?.applyMixins?.(instance);
        return withRootElement(instance, inheritFrom(instance, render(instance.props as P)));
      },
      true,
    );
  }
  Body.displayName = type.name;

  // Apart from the body, so that a new `ref` can be taken in without rendering it.
  function Observer(given: Data) {
    const holder = useOwnInstance(type, render);
    const { instance } = holder.value;
    useImperativeHandle(given.ref, () => publicInstance(instance), [instance]);

    if (given === holder.given) return holder.output;

    holder.given = given;
    renderedWith.set(given, renderedWith.has(given) ? null : instance);
    if (takeProps(instance, given) || !holder.output) {
      const body = createElement(Body, { instance });
      holder.output = createElement(ParentContext, { value: instance, key: instance.uid }, body);
    }
    return holder.output;
  }

  const component = markRaw(memo(Observer, areEquivalent));
  registry.set(component, type);
  // Code written for Vue reads these: `app.component(Card.name, Card)`, `props: { ...Card.props }`.
  const { props, emits, data, computed, methods } = source ?? {};
  Object.assign(component, { name: type.name }, source && { props, emits, data, computed, methods });
  return component;
}
