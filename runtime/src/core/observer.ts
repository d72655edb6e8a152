import { markRaw } from '@vue/reactivity';
import { createElement, Fragment, memo, useImperativeHandle, type FragmentInstance, type ReactNode } from 'react';
import { inheritFrom } from '../component/fallthrough';
import { assignProps } from '../component/props';
import { publicInstance } from '../component/public-instance';
import { startRelay } from '../dom/relay';
import { ParentContext, type Instance, type ObserverOptions } from './instance';
import { useOwnInstance } from './lifetime';
import type { AnyFunction, Data, Loose } from './types';
import { useView } from './view';

/** What a component accepts beyond its own props: attributes, listeners and slots, `ref` and `rootRef`. */
export interface ExtraProps {
  // Takes any value, yet gives the parameters of an inline function a type.
  [callback: `${'on' | 'render'}${Capitalize<string>}`]: AnyFunction | NonNullable<unknown> | null | undefined;
  [attribute: string]: Loose;
}

const registry = new WeakMap<object, ObserverOptions>();

/** The options of a component made by `observer`, and nothing for any other value. */
export const componentOptions = (type: unknown): ObserverOptions | undefined => registry.get(type as object);

export function componentName(type: unknown): string | undefined {
  const { displayName, name } = Object(type);
  return componentOptions(type)?.name ?? displayName ?? name;
}

function firstElement(fragment: FragmentInstance) {
  let first: Element | undefined;
  const collector = { observe: (element: Element) => (first ??= element), unobserve() {} } as unknown as ResizeObserver;
  fragment.observeUsing(collector);
  fragment.unobserveUsing(collector);
  return first;
}

function trackElement(instance: Instance) {
  return (fragment: FragmentInstance | null) => {
    // Kept after React lets go of it, because `$el` is still read while unmounting.
    if (!fragment) return;
    let last: Element | undefined;
    instance.findElement = () => (last = firstElement(fragment) ?? (instance.leaving && last));
  };
}

/** Gives a component an instance, and renders it again when reactive state that it has read changes. */
export function observer<P extends object = object>(
  render: (props: P) => ReactNode,
  options?: ObserverOptions,
): (props: P & ExtraProps) => ReactNode {
  if (process.env.NODE_ENV !== 'production' && (options?.props || options?.emits)) {
    throw new Error(`Wrap the options of ${render.name} in declared(), or its props and emits have no effect.`);
  }
  const type = { ...options, name: options?.name ?? render.name };

  function Body({ instance }: { instance: Instance }) {
    return useView(
      instance.view,
      () => {
        instance.cursor = 0;
        return inheritFrom(instance, render(instance.props as P));
      },
      true,
    );
  }
  Body.displayName = type.name;

  // Apart from the body, so that new listeners or a new `ref` can be taken in without rendering it.
  function Observer(given: Data) {
    const holder = useOwnInstance(type, render);
    const { instance } = holder.value;
    useImperativeHandle(given.ref, () => publicInstance(instance), [instance]);

    let memory = holder.memo as { ref: ReturnType<typeof trackElement>; output?: ReactNode } | undefined;
    if (!memory) {
      holder.memo = memory = { ref: trackElement(instance) };
      startRelay();
      assignProps(instance, given);
    } else if (given === instance.given || !assignProps(instance, given)) return memory.output;

    const body = createElement(Fragment, { ref: memory.ref }, createElement(Body, { instance }));
    return (memory.output = createElement(ParentContext, { value: instance, key: instance.uid }, body));
  }

  const component = markRaw(memo(Observer));
  registry.set(component, type);
  return component as Loose;
}
