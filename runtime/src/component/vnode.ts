import { markRaw } from '@vue/reactivity';
import { hyphenate } from '@vue/shared';
import { isValidElement } from 'react';
import type { Data, Loose } from '../core/types';

/**
 * An element for code that inspects it as a vnode. React still takes it for the element, but its props also answer to a
 * template's spelling, it has `children`, and it is not frozen.
 */
export function asVNode(node: Loose, readChildren: (node: Loose) => unknown): Loose {
  if (!isValidElement<Data>(node)) return node;
  const props = { ...node.props };
  for (const key in node.props) {
    const written = key === 'className' ? 'class' : hyphenate(key);
    if (!(written in props)) Object.defineProperty(props, written, { value: props[key] });
  }
  return markRaw(Object.create(node, { props: { value: props }, children: { get: () => readChildren(node) } }));
}
