import { isValidElement, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { App as VueApp, VNode } from 'vue';
import type { AppContext } from '../component/app';
import { toNode } from '../component/slots';
import { foreign } from '../core/foreign';
import { active } from '../core/instance';
import type { Data, Loose } from '../core/types';
import { connectComposables, vueComposables, type RouterKeys } from './composables';
import { eitherNode, makeDynamicServeVue } from './either-node';
import { shownFor } from './from-vue/tree';
import { elementFor, isMarkedFunction, registeredAs, wrapperOf } from './from-vue/wrap';
import { adaptRegistry, registered } from './instances/app-context';
import { followCurrentInstance } from './instances/current';
import { insideRender, vueRenderer } from './renderer';
import { stages } from './scheduling';
import { adoptIfReact } from './to-vue/adopt';
import { hostFor, type HostOptions } from './to-vue/host';
import { commitPortals } from './to-vue/portals';
import type { FromVue, Registered, ToVue } from './types';
import { registeredNames, vueTypes } from './wrappers';

function connect() {
  if (foreign.component) return;
  connectComposables();
  makeDynamicServeVue();
  Object.assign(foreign, {
    component: wrapperOf,
    element: elementFor,
    node: (element) => (active.render && !active.setup ? element : eitherNode(element)),
    shownFor,
    outlets: new WeakSet(),
  } satisfies typeof foreign);
  registered.adapt = adapt;
  followCurrentInstance((vue) => vue && !('instance' in vue) && adoptIfReact(vue));
  stages.beforeJobs = commitPortals;
  stages.commit = (update) =>
    insideRender(() => {
      stages.isCommitting = true;
      try {
        flushSync(update);
      } finally {
        stages.isCommitting = false;
      }
    });
  if (typeof document !== 'undefined') vueRenderer();
}

const adapted = new WeakMap<object, unknown>();

/** A component of either kind, as Vue's. A function of `props` alone may be either, so it may return either's nodes. */
function adapt(component: Loose): Loose {
  if (component.$$typeof || component.prototype?.isReactComponent || vueTypes.has(component)) return hostFor(component);
  if (typeof component !== 'function' || component.length > 1 || component.props || component.emits) return component;
  if (isMarkedFunction(component)) return component;
  if (registeredNames.has(component)) return hostFor(component);
  if (!adapted.has(component)) {
    const either = Object.assign((props: Data) => toNode(component(props)), { displayName: component.name });
    adapted.set(component, hostFor(either));
  }
  return adapted.get(component);
}

/** A React component that shows a Vue component, or whatever the app has registered under a name. */
export function fromVue(name: string): Registered;
export function fromVue<Component extends object>(component: Component): FromVue<Component>;
export function fromVue(source: Loose): Loose {
  connect();
  return typeof source === 'string' ? registeredAs(source) : wrapperOf(source);
}

/** Lets Vue render a React component. The result still is a React component too. */
export function toVue<Component>(component: Component, options?: HostOptions): ToVue<Component> {
  connect();
  return hostFor(component, options);
}

/** JSX that is handed to a Vue library other than as a slot, such as the result of a column's `render`. */
export function vueNode(element: ReactElement): ReactElement & VNode {
  connect();
  return isValidElement(element) ? eitherNode(element) : element;
}

/** A plugin for the runtime's app: all of `vueComposables`, and Vue's components work wherever React's do. */
export function vueComponents(app: { _context: AppContext }, keys?: RouterKeys): void {
  connect();
  vueComposables(app, keys);
}

/** A plugin for a Vue app: React components can be listed in `components`, and given to `app.component`. */
export function reactComponents(app: VueApp): void {
  connect();
  app._context.components = adaptRegistry(app._context.components);
  app.mixin({
    beforeCreate() {
      const options: Data = this.$options;
      if (options.components && !adapted.has(options)) options.components = adaptRegistry(options.components);
      adapted.set(options, true);
    },
  });
}
