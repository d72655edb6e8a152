// In Vue a function in a route table is always a loader. In React it may also be the component itself.
import * as React from 'react';
import { componentOptions } from '../core/observer';
import type { RouteComponent, RouteLocationNormalized, RouteRecordNormalized } from './types';

const USES_HOOKS = Symbol();
const hookTrap = new Proxy({}, { get: stopAtHook });
const knownComponents = new WeakSet<object>();

function stopAtHook(): never {
  throw USES_HOOKS;
}

/** React's hooks are looked up here. Without the trap, React would log an error before the first one threw. */
const hookHolder: { H?: unknown } =
  Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') ?? {};

/**
 * Only a call tells `() => load('Home')` from `() => <Home />`. It is harmless for a component, whose render is pure:
 * that one stops at its first hook or prop, or returns elements. A loader returns its promise.
 */
function startLoading(component: RouteComponent): PromiseLike<unknown> | undefined {
  if (typeof component !== 'function' || knownComponents.has(component)) return undefined;
  if ('displayName' in component || component.prototype?.isReactComponent) return undefined;
  const hooks = hookHolder.H;
  hookHolder.H = hookTrap;
  try {
    const result = (component as () => unknown)();
    if (isPromise(result)) return result;
  } catch (error) {
    if (error !== USES_HOOKS && component.length === 0) throw error;
  } finally {
    hookHolder.H = hooks;
  }
  knownComponents.add(component);
  return undefined;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Apps fill KeepAlive's `include` from a page's `name`, or set that to the name of its route. */
function exposeName(component: RouteComponent): undefined {
  const options = componentOptions(component);
  if (!options && !(typeof component === 'function' && 'displayName' in component)) return;
  const [holder, key] = options ? [options, 'name'] : [component, 'displayName'];
  const accessors = { get: () => Reflect.get(holder, key), set: (name: string) => Reflect.set(holder, key, name) };
  Reflect.defineProperty(component, 'name', { ...accessors, configurable: true });
}

/** If the view is lazy, starts its download, and puts the component in the record when it arrives. */
export function loadView(record: RouteRecordNormalized, view: string): Promise<void> | undefined {
  const components = record.components!;
  const given = components[view];
  const loading = isPromise(given) ? given : startLoading(given);
  if (!loading) return exposeName(given);
  return Promise.resolve(loading).then((loaded) => {
    const component = (loaded as { default?: RouteComponent } | undefined)?.default ?? loaded;
    if (!component) throw new Error(`The loader of the route "${record.path}" gave no component.`);
    knownComponents.add((components[view] = component));
    exposeName(component);
  });
}

/** Loads the lazy components of a route, so that a `RouterView` can be given it as `route`. */
export async function loadRouteLocation<Route extends RouteLocationNormalized>(route: Route): Promise<Route> {
  await Promise.all(
    route.matched.flatMap((record) => Object.keys(record.components ?? {}).map((view) => loadView(record, view))),
  );
  return route;
}
