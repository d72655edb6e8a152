import { createApp, useId } from 'vue';
import type { AppContext } from '../component/app';
import { foreign } from '../core/foreign';
import { active } from '../core/instance';
import type { Data } from '../core/types';
import { routeLocationKey, routerKey } from '../router/keys';
import { instanceOf, vueInstanceOf } from './instances';
import { vueContextOf } from './instances/app-context';
import { followCurrentInstance, setCurrentInstance } from './instances/current';
import { shareScheduler } from './scheduling';

export function connectComposables(): void {
  if (foreign.enter) return;
  followCurrentInstance((vue) => (active.setup = vue && instanceOf(vue)));
  foreign.enter = (instance) => setCurrentInstance(vueInstanceOf(instance));
  foreign.runWithApp = (app, run) => runnerFor(app).runWithContext(run);
  foreign.id = useId;
  shareScheduler();
}

const runners = new WeakMap<AppContext, ReturnType<typeof createApp>>();

/** Only one of Vue's own apps can open its provides to `inject` outside a component. */
function runnerFor(app: AppContext) {
  if (!runners.has(app)) runners.set(app, Object.assign(createApp({}), { _context: vueContextOf(app) }));
  return runners.get(app)!;
}

const forwardTo = (key: symbol): PropertyDescriptor & ThisType<Record<symbol, unknown>> => ({
  get() {
    return this[key];
  },
  set(value) {
    Object.defineProperty(this, key, { value, writable: true, configurable: true });
  },
});

/** vue-router's exports of these names. Given them, a library that imports vue-router finds the app's router. */
export interface RouterKeys {
  routerKey: symbol;
  routeLocationKey: symbol;
}

/** A plugin for the runtime's app: composables and plugins that were written for Vue then work in its components. */
export function vueComposables(app: { _context: AppContext }, keys?: RouterKeys): void {
  const { provides } = vueContextOf(app._context) as Data;
  connectComposables();
  if (!keys) return;
  // The router may be installed later.
  Object.defineProperty(provides, keys.routerKey, forwardTo(routerKey));
  Object.defineProperty(provides, keys.routeLocationKey, forwardTo(routeLocationKey));
}
