// The Vue component that shows a React component, or a React element that was written in a Vue component's slot.
import { camelize, isOn } from '@vue/shared';
import { createElement, memo, type ReactElement, type ReactNode } from 'react';
import { Comment, Fragment, getCurrentInstance, markRaw, type SetupContext, type Slots, type VNode } from 'vue';
import { withAttributes } from '../../component/attributes';
import { Lazy } from '../../component/lazy';
import { mergeProps } from '../../component/merge-props';
import { slotProp } from '../../component/names';
import type { PropRules } from '../../component/prop-rules';
import { active } from '../../core/instance';
import { componentName, componentOptions } from '../../core/observer';
import type { Data, Loose } from '../../core/types';
import { VueNodes } from '../from-vue/wrap';
import { vueTypes } from '../wrappers';
import { Outlet } from './outlet';

export interface HostOptions {
  /** Props that are true when a template gives them no value. */
  booleans?: readonly string[];
}

/** Returns the React element that a host is to show as it is. */
export const ELEMENT_SLOT = 'react-element';

const isBlank = ({ type, children }: VNode): boolean =>
  type === Comment || (type === Fragment && (children as VNode[]).every(isBlank));

function slotProps(slots: Slots, takesNames: boolean): Data {
  const renderers: Data = {};
  for (const name of Object.keys(slots)) {
    function draw(scope: unknown): ReactNode {
      const nodes = slots[name]?.(scope ?? {}) ?? [];
      return nodes.every(isBlank) ? null : createElement(VueNodes, { nodes });
    }
    // A plain React component tracks nothing that it reads.
    renderers[name] = (scope: unknown) =>
      active.render ? draw(scope) : createElement(Lazy, null, (() => draw(scope)) as Loose);
  }
  if (takesNames) return Object.keys(renderers).length ? { slots: renderers } : {};
  const prop = (name: string) => (name === 'default' ? createElement(Lazy, null, renderers[name]) : renderers[name]);
  return Object.fromEntries(Object.keys(renderers).map((name) => [slotProp(name), prop(name)]));
}

function reactProps(attrs: Data, booleans: readonly string[], rules?: PropRules): Data {
  // An attribute that is known to be no prop falls through as it was written.
  const keepsName = (key: string) => /^(data|aria)-/.test(key) || isOn(key) || rules?.nameFor(key) === key;
  const entries = Object.entries(attrs).map(([key, value]) => {
    const name = keepsName(key) && key !== 'className' ? key : camelize(key).replace(/^className$/, '$&Prop');
    return [name, booleans.includes(name) && (value === '' || value === key) ? true : value];
  });
  return mergeProps(Object.fromEntries(entries));
}

/** Lays what a Vue parent has added to its child over the element's own props. */
function withAdded(element: ReactElement<Data>, attrs: Data): ReactElement {
  const added = Object.entries(attrs).filter(([key, value]) => !Object.is(element.props[key], value));
  return added.length ? withAttributes(element, mergeProps(Object.fromEntries(added))) : element;
}

/** What a template's ref holds: the members of whatever the React component gives its own `ref`. */
export const forwarding = (ref: { current: Loose }) =>
  new Proxy({} as Data, {
    has: (own, key) => key in own || (!/^\$(el)?$|^__v_/.test(String(key)) && key in Object(ref.current)),
    get(own, key: string) {
      const value = key in own || /^__v_/.test(String(key)) ? own[key] : ref.current?.[key];
      return typeof value === 'function' && ref.current instanceof Node ? value.bind(ref.current) : value;
    },
    set: (_, key, value) => Reflect.set(ref.current, key, value),
  });

function createHost(type: Loose, { booleans = [] }: HostOptions): Data {
  const options: Data = componentOptions(type) ?? {};
  const { beforeRouteEnter, beforeRouteUpdate, beforeRouteLeave } = options;
  return {
    name: typeof type === 'string' ? undefined : componentName(type),
    abstract: true,
    inheritAttrs: false,
    beforeRouteEnter,
    beforeRouteUpdate,
    beforeRouteLeave,
    useLink: type.useLink,
    setup(_: Data, { attrs, slots, expose }: SetupContext) {
      const host = getCurrentInstance()!;
      const outlet = new Outlet(host);
      const ref = { current: null };
      expose(forwarding(ref));
      return () => {
        const element = slots[ELEMENT_SLOT]?.() as ReactElement<Data> | undefined;
        if (element) return outlet.render(withAdded(element, attrs));
        const given = { ...reactProps(attrs, booleans, options.rules), ...slotProps(slots, !!componentOptions(type)) };
        return outlet.render(createElement(type, host.vnode.ref ? { ...given, ref } : given));
      };
    },
  };
}

const hosts = new WeakMap<object, Data>();
const tagHosts = new Map<unknown, Data>();

/** There is one host for each type, so that Vue's Transition and KeepAlive can tell them apart. */
export function hostFor(type: Loose, options: HostOptions = {}): Loose {
  if (vueTypes.has(type)) return vueTypes.get(type);
  if (Object(type) !== type) return tagHosts.get(type) ?? tagHosts.set(type, createHost(String(type), {})).get(type);
  if (!hosts.has(type)) {
    // It is a React component as well, so one export can serve importers of both kinds.
    const forReact = componentOptions(type) ? type : memo(type, () => false);
    const { $$typeof, type: inner, compare } = forReact;
    const host = markRaw({ ...createHost(type, options), $$typeof, type: inner, compare, standsFor: type });
    hosts.set(type, host).set(host, host);
  }
  return hosts.get(type);
}
