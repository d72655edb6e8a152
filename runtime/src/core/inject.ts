import type { AppContext } from '../component/app';
import { warn } from './errors';
import { foreign } from './foreign';
import { active, currentInstance } from './instance';
import { isStandalone } from './setup';

declare const injected: unique symbol;

/** A symbol that carries the type of the value provided under it. */
export type InjectionKey<T> = symbol & { readonly [injected]?: T };

type Key<T> = InjectionKey<T> | string | number;

let runningApp: AppContext | undefined;

/** Lets `inject` see what an app provides, outside any component. */
export function runWithApp<T>(app: AppContext, run: () => T): T {
  const outer = runningApp;
  runningApp = app;
  try {
    return foreign.runWithApp ? foreign.runWithApp(app, run) : run();
  } finally {
    runningApp = outer;
  }
}

const inherited = ({ parent, app }: NonNullable<typeof active.setup>) => (parent ?? app)?.provides;

export function provide<T, K = Key<T>>(key: K, value: K extends InjectionKey<infer V> ? V : T): void {
  const instance = active.setup;
  if (!instance) return warn('provide() was called outside a component’s set-up.');
  if (isStandalone(instance)) throw new Error('To provide a value, wrap the component in observer().');
  if (instance.provides === inherited(instance)) instance.provides = Object.create(instance.provides);
  instance.provides[key as PropertyKey] = value;
}

export interface Inject {
  <T>(key: Key<T>): T | undefined;
  <T>(key: Key<T>, fallback: T, isFactory?: false): T;
  <T>(key: Key<T>, fallback: T | (() => T), isFactory: true): T;
}

export const inject: Inject = (key: PropertyKey, ...[fallback, isFactory]: unknown[]) => {
  const instance = currentInstance();
  if (!instance && !runningApp) return warn('inject() was called outside a component’s set-up.');
  const provides = runningApp?.provides ?? inherited(instance!);
  if (provides && key in provides) return provides[key];
  return isFactory && typeof fallback === 'function' ? fallback() : fallback;
};

export const hasInjectionContext = (): boolean => !!(currentInstance() ?? runningApp);
