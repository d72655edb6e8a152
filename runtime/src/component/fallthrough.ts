import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { isOn } from '@vue/shared';
import type { Instance } from '../core/instance';
import type { Data } from '../core/types';
import { toElementProps } from '../dom/element-props';
import { combineProps } from './combine-props';
import { isAlwaysInherited } from './names';
import { isAttribute } from './props';

/** Lays attributes over an element's own props, as Vue does with a component's root. */
export function withAttributes(element: ReactElement, attributes: Data): ReactElement {
  const { type } = element;
  const own = element.props as Data;
  const props = typeof type === 'string' ? toElementProps(type, attributes, own) : combineProps(own, attributes);
  return cloneElement(element, props);
}

/** Fragments, providers and the like have no element for attributes to reach. */
export function takesAttributes(node: unknown): node is ReactElement<Data> {
  return isValidElement(node) && typeof node.type !== 'symbol' && !('Provider' in Object(node.type));
}

/** Puts what falls through onto the root of a component's output. */
export function inheritFrom(instance: Instance, output: ReactNode): ReactNode {
  const { props, given, rules, type } = instance;
  if (!takesAttributes(output) || output === given.children) return output;

  let attributes: Data | undefined;
  for (const key of Object.getOwnPropertyNames(props)) {
    // Scope attributes and directives are not attributes to Vue, so `inheritAttrs` has no say in them.
    const reaches =
      type.inheritAttrs === false
        ? /^(rootRef$|data-v-)/.test(key)
        : rules!.declared
          ? !isModelDetail(key, output)
          : isAlwaysInherited(key);
    if (reaches && isAttribute(instance, key)) (attributes ??= {})[key === 'class' ? 'className' : key] = props[key];
  }
  return attributes ? withAttributes(output, attributes) : output;
}

const isModelDetail = (key: string, root: ReactElement) =>
  typeof root.type === 'string' && (isOn(key) ? /^onUpdate[A-Z]/.test(key) : key.endsWith('Modifiers'));
