import { createElement, type ReactElement, type ReactNode } from 'react';
import { isVNode, toRaw, type VNode } from 'vue';
import { resolveDynamic } from '../../component/dynamic';
import { resolveComponent } from '../../component/resolve';
import { active } from '../../core/instance';
import { useOwnInstance } from '../../core/lifetime';
import type { Data, Loose } from '../../core/types';
import { keyOf } from '../../template/values';
import { registeredNames, vueTypes } from '../wrappers';
import { asOne, componentNode, GIVEN_NODE } from './to-vnodes';
import { useVueTree } from './tree';

const wrappers = new WeakMap<object, (props: Data) => ReactNode>();

/** The React component that shows a Vue component. There is one for each, so KeepAlive can tell them apart. */
export function wrapperOf(given: Loose): Loose {
  const type = toRaw(given);
  if (type.$$typeof || vueTypes.has(type)) return type;
  if (!wrappers.has(type)) {
    const VueComponent = (props: Data) => useVueTree((author) => componentNode(type, props, undefined, author));
    const { name = type.__name, displayName = name, beforeRouteEnter, beforeRouteUpdate, beforeRouteLeave } = type;
    wrappers.set(
      type,
      Object.assign(VueComponent, {
        displayName,
        takesSlots: true,
        beforeRouteEnter,
        beforeRouteUpdate,
        beforeRouteLeave,
      }),
    );
    vueTypes.set(VueComponent, type);
  }
  return wrappers.get(type);
}

/** Kits mark the functions that stand for an option or a column, and look for that mark among a parent's children. */
export const isMarkedFunction = (component: unknown): boolean =>
  typeof component === 'function' && Object.keys(component).some((key) => /^(install$|is[A-Z])/.test(key));

export function registeredUnder(name: string): unknown {
  const component = resolveComponent(name);
  return isMarkedFunction(component) ? wrapperOf(component) : component;
}

const OPTIONS = { abstract: true };

/** Stands for whatever is registered under a name where it is rendered, whether Vue's or React's. */
export function registeredAs(name: string): Loose {
  function Registered(props: Data) {
    const outer = active.render;
    active.render = useOwnInstance(OPTIONS).value.instance;
    try {
      return resolveDynamic({ ...props, is: registeredUnder(name) });
    } finally {
      active.render = outer;
    }
  }
  registeredNames.set(Registered, name);
  return Object.assign(Registered, { displayName: name, takesSlots: true });
}

export function VueNodes({ nodes }: { nodes: VNode[] }): ReactNode {
  return useVueTree(() => asOne(nodes));
}

/** The React element for a node that Vue made. That of a component takes further props, as any element does. */
export function elementFor(value: Loose): ReactElement | undefined {
  if (!isVNode(value) || '$$typeof' in value) return undefined;
  const { type, shapeFlag }: Data = value;
  const key = keyOf(value.key);
  if (!(shapeFlag & 6)) return createElement(VueNodes, { nodes: [value], key });
  return createElement(type.$$typeof ? wrapperOfHost(type) : wrapperOf(type), { [GIVEN_NODE]: value, key });
}

const hosts = new WeakMap<object, Data>();

/** A React component that Vue has made a node of keeps that node, with the refs and hooks on it. */
function wrapperOfHost(type: Data) {
  if (!hosts.has(type)) hosts.set(type, { name: type.name });
  return wrapperOf(hosts.get(type));
}
