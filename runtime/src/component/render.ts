import { createElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { RootContext } from '../core/instance';
import { componentOptions } from '../core/observer';
import { commitNow } from '../core/scheduler';
import { withAttributes } from './attributes';
import { Dynamic } from './dynamic';
import type { VNode } from './h';
import { describeInstance } from './instance-api';
import type { ComponentPublicInstance } from './public-instance';

const roots = new WeakMap<Element, Root>();

/** Vue's `render`: shows a node in a container, or with null takes it away. Fills in its `el` and `component`. */
export function render(node: VNode | null, container: Element): void {
  const known = roots.get(container);
  if (!node) {
    roots.delete(container);
    return known && commitNow(() => known.unmount());
  }
  const root = known ?? createRoot(container);
  roots.set(container, root);
  const ref = (target: ComponentPublicInstance | null) => {
    if (target) Reflect.set(node, 'component', describeInstance(target.$));
  };
  const shown: VNode = node.type === Dynamic ? node.props.is : node;
  const element = componentOptions(shown?.type) ? withAttributes(shown, { ref }) : node;
  commitNow(() => root.render(createElement(RootContext, { value: node.appContext ?? null }, element)));
  Reflect.set(node, 'el', container.firstElementChild);
}
