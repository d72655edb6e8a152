import { createElement, type ComponentType, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { callGuarded, warn } from '../core/errors';
import { runWithApp, type InjectionKey } from '../core/inject';
import { RootContext, type Instance } from '../core/instance';
import { componentOptions } from '../core/observer';
import { commitNow } from '../core/scheduler';
import type { Data, Loose } from '../core/types';
import type { Directive, ForeignDirective } from '../dom/directive';
import { startRelay } from '../dom/relay';
import { applyAppMixins } from '../options/applied-options';
import type { ComponentOptions } from '../options/types';
import { toComponent } from './define-component';
import { firstApp } from './resolve';
import type { ComponentCustomProperties, ComponentPublicInstance } from './public-instance';

export interface AppConfig {
  globalProperties: ComponentCustomProperties & Data;
  errorHandler?: (error: unknown, instance: ComponentPublicInstance | null, info: string) => void;
  warnHandler?: (message: string, instance: ComponentPublicInstance | null, trace: string) => void;
  idPrefix?: string;
  compilerOptions: { isCustomElement?: (tag: string) => boolean } & Data;
  [other: string]: Loose;
}

/** What an app shares with all its components. */
export interface AppContext {
  app: App;
  config: AppConfig;
  provides: Record<PropertyKey, unknown>;
  components: Data;
  directives: Record<string, Directive>;
  mixins: Data[];
  /** Set once the app has a mixin. */
  applyMixins?: (instance: Instance) => void;
}

type Installer<Options> = (app: App, ...options: Options extends unknown[] ? Options : [Options]) => unknown;
export type ObjectPlugin<Options = Loose[]> = { install: Installer<Options> };
export type FunctionPlugin<Options = Loose[]> = Installer<Options> & Partial<ObjectPlugin<Options>>;
export type Plugin<Options = Loose[]> = FunctionPlugin<Options> | ObjectPlugin<Options>;

type Wrapper = ComponentType<{ children: ReactNode }>;
/** Plugins from Vue's ecosystem are typed for Vue's own app. */
type Install = (app: Loose, ...options: Loose[]) => unknown;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Vue's type takes these arguments.
export interface App<_Host = Element> {
  version: string;
  config: AppConfig;
  _context: AppContext;
  use(plugin: Install | { install: Install }, ...options: unknown[]): this;
  mixin(mixin: ComponentOptions): this;
  component(name: string): Loose;
  component(name: string, component: unknown): this;
  directive(name: string): Directive | undefined;
  directive<E = Loose, Value = Loose>(name: string, directive: Directive<E, Value>): this;
  directive(name: string, directive: ForeignDirective): this;
  provide<T>(key: InjectionKey<T> | string | number, value: T): this;
  /** Puts a React component, such as a context provider, around the root. The first one is outermost. */
  wrapRoot(wrapper: Wrapper): this;
  runWithContext<T>(run: () => T): T;
  mount(container: Element | ShadowRoot | string): ComponentPublicInstance;
  onUnmount(cleanup: () => void): void;
  unmount(): void;
}

/** The version of Vue whose behaviour the runtime follows. Plugins choose their code by it. */
export const version = '3.5.0';

export function createApp(source: Loose, rootProps?: Data | null): App {
  const component = typeof source === 'function' ? source : toComponent(source);
  const plugins = new Set<unknown>();
  const wrappers: Wrapper[] = [];
  const cleanups: (() => void)[] = [];
  let root: Root | undefined;

  const registrar = (registry: Data) => (name: string, value?: unknown) => {
    if (!value) return registry[name];
    registry[name] = value;
    return app;
  };
  const context = {
    config: { globalProperties: {}, compilerOptions: {}, optionMergeStrategies: {} },
    provides: Object.create(null),
    components: {},
    directives: {},
    mixins: [],
  } as unknown as AppContext;
  firstApp.context ??= context;

  const app: App = (context.app = {
    version,
    config: context.config,
    _context: context,
    component: registrar(context.components),
    directive: registrar(context.directives),
    use(plugin: Loose, ...options) {
      if (plugins.has(plugin)) return app;
      plugins.add(plugin);
      if (plugin.install) plugin.install(app, ...options);
      else plugin(app, ...options);
      return app;
    },
    mixin(mixin) {
      if (!context.mixins.includes(mixin)) context.mixins.push(mixin);
      context.applyMixins = applyAppMixins;
      return app;
    },
    provide: (key, value) => ((context.provides[key] = value), app),
    wrapRoot: (wrapper) => (wrappers.push(wrapper), app),
    runWithContext: (run) => runWithApp(context, run),
    onUnmount: (cleanup) => void cleanups.push(cleanup),

    mount(target): Loose {
      const container = typeof target === 'string' ? document.querySelector(target) : target;
      if (!container || root) return warn(root ? 'The app is mounted already.' : `No element matches "${target}".`);
      const ref = { current: null };
      const props = componentOptions(component) ? { ...rootProps, ref } : rootProps;
      const tree = wrappers.reduceRight<ReactNode>(
        (children, wrapper) => createElement(wrapper, { children }),
        createElement(component, props),
      );
      startRelay();
      if (container instanceof Element) container.removeAttribute('v-cloak');
      const created = (root = createRoot(container));
      commitNow(() => created.render(createElement(RootContext, { value: context }, tree)));
      // The root is missing if it is plain React, or if the commit has to wait.
      const read = (_: object, key: string) => (key === '$el' ? container.firstElementChild : ref.current?.[key]);
      return ref.current ?? new Proxy({}, { get: read });
    },

    unmount() {
      const mounted = root;
      root = undefined;
      for (const cleanup of cleanups.splice(0)) callGuarded(cleanup, null, 'app unmount cleanup function');
      if (mounted) commitNow(() => mounted.unmount());
    },
  });
  return app;
}
