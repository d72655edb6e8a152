import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { Instance } from '../core/instance';
import type { Data } from '../core/types';
import { layOver } from './combine-props';
import { isAlwaysInherited } from './names';

/** Fragments, providers and the like have no element for attributes to reach. */
export function takesAttributes(node: unknown): node is ReactElement<Data> {
  return isValidElement(node) && typeof node.type !== 'symbol' && !('Provider' in Object(node.type));
}

/** Puts what falls through onto the root of a component's output. */
export function inheritFrom({ props, given, rules, type, hasAttributes }: Instance, root: ReactNode): ReactNode {
  if (!hasAttributes || !takesAttributes(root) || root === given.children) return root;

  let attributes: Data | undefined;
  for (const key of Object.getOwnPropertyNames(props)) {
    // Scope attributes and directives are not attributes to Vue, so `inheritAttrs` has no say in them.
    if (type.inheritAttrs === false && !/^(rootRef$|data-v-)/.test(key)) continue;
    if (!(rules?.fallsThrough(key) ?? isAlwaysInherited(key))) continue;
    const name = key === 'class' ? 'className' : key === 'rootRef' && typeof root.type === 'string' ? 'ref' : key;
    (attributes ??= {})[name] = props[key];
  }
  if (!attributes) return root;
  return rules?.inherit(root, attributes) ?? cloneElement(root, layOver(root.props, attributes));
}
