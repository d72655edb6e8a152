// A column of Element Plus calls its slot with an empty row to find nested columns, and renders whatever it finds in a
// fragment. It goes by marks that Vue's compiler leaves and JSX does not, so they are made up for here.
import { Fragment as ReactFragment } from 'react';
import { createVNode, Fragment, type VNode } from 'vue';
import { Lazy } from '../../component/lazy';
import type { Loose } from '../../core/types';
import { ELEMENT_SLOT } from '../to-vue/host';

export const COLUMN = 'ElTableColumn';

/** Content that is evaluated late may fail on the empty row. */
function mayNeedRow({ type, children }: Loose): boolean {
  const content = children?.[ELEMENT_SLOT]?.().props.children ?? children?.default?.source;
  return type.name !== COLUMN && content?.type === Lazy;
}

export function columnSlot(slot: (scope?: Loose) => VNode[], children: Loose) {
  function call(scope?: Loose): VNode[] {
    const nodes = slot(scope);
    if (scope?.$index !== -1) return nodes;
    const isList = typeof children !== 'function' && nodes.every(({ key }) => key !== null);
    const found = isList || children?.type === ReactFragment ? [createVNode(Fragment, null, nodes)] : nodes;
    for (const node of found) {
      if (node.type === Fragment) node.children = (node.children as VNode[]).filter((child) => !mayNeedRow(child));
    }
    return found;
  }
  return Object.assign(call, { _n: true });
}
