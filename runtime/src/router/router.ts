import type { ShallowRef } from '@vue/reactivity';
import type { App } from '../component/app';
import type { NavigationFailure } from './failures';
import type { RouterHistory } from './history';
import { installRouter } from './install';
import { Locations, START_LOCATION, type LocationFormat } from './locations';
import { Navigation, type RouterHooks } from './navigation';
import { RouteTable } from './route-table';
import { Scroller, type RouterScrollBehavior } from './scroll';
import type {
  NavigationErrorHandler,
  NavigationGuard,
  NavigationHookAfter,
  PathParserOptions,
  RouteLocationNormalized,
  RouteLocationRaw,
  RouteLocationResolved,
  RouteRecordName,
  RouteRecordNormalized,
  RouteRecordRaw,
} from './types';
import { ViewRegistry } from './view-registry';

export interface RouterOptions extends PathParserOptions, LocationFormat {
  history: RouterHistory;
  routes: readonly RouteRecordRaw[];
  scrollBehavior?: RouterScrollBehavior;
  linkActiveClass?: string;
  linkExactActiveClass?: string;
}

/** The functions that add something return one that takes it away again. */
export interface Router {
  readonly currentRoute: ShallowRef<RouteLocationNormalized>;
  readonly options: RouterOptions;
  /** With `false`, the back and forward buttons are ignored. */
  listening: boolean;

  addRoute(route: RouteRecordRaw): () => void;
  addRoute(parentName: NonNullable<RouteRecordName>, route: RouteRecordRaw): () => void;
  removeRoute(name: NonNullable<RouteRecordName>): void;
  hasRoute(name: NonNullable<RouteRecordName>): boolean;
  getRoutes(): RouteRecordNormalized[];
  clearRoutes(): void;

  resolve(to: RouteLocationRaw, from?: RouteLocationNormalized): RouteLocationResolved;
  push(to: RouteLocationRaw): Promise<NavigationFailure | void | undefined>;
  replace(to: RouteLocationRaw): Promise<NavigationFailure | void | undefined>;
  go(delta: number): void;
  back(): void;
  forward(): void;
  /** Settles with the first navigation. */
  isReady(): Promise<void>;

  beforeEach(guard: NavigationGuard): () => void;
  beforeResolve(guard: NavigationGuard): () => void;
  afterEach(hook: NavigationHookAfter): () => void;
  onError(handler: NavigationErrorHandler): () => void;

  install(app: App): void;
}

export function createRouter(options: RouterOptions): Router {
  const { history } = options;
  if (!history) throw new Error('createRouter needs a "history", such as createWebHistory().');
  const table = new RouteTable(options);
  for (const route of options.routes) table.add(route);

  const apps = new Set<App>();
  const hooks: RouterHooks = { beforeEach: [], beforeResolve: [], afterEach: [], onError: [] };
  const locations = new Locations(table, options);
  const views = new ViewRegistry();
  const inApp = <T>(run: () => T): T => (apps.size > 0 ? [...apps][0].runWithContext(run) : run());
  const navigation = new Navigation({ history, locations, hooks, views, inApp, scroller: new Scroller(options) });

  /** The lists are replaced, never changed, so a hook may remove itself while they are being run. */
  const adderTo =
    <Name extends keyof RouterHooks>(name: Name) =>
    (hook: RouterHooks[Name][number]) => {
      Object.assign(hooks, { [name]: [...hooks[name], hook] });
      return () => void Object.assign(hooks, { [name]: hooks[name].filter((other) => other !== hook) });
    };

  const router: Router = {
    currentRoute: navigation.current,
    options,
    get listening() {
      return navigation.listening;
    },
    set listening(listening) {
      navigation.listening = listening;
    },

    addRoute(first: RouteRecordRaw | NonNullable<RouteRecordName>, child?: RouteRecordRaw) {
      const entry = typeof first === 'object' ? table.add(first) : table.add(child!, table.named(first));
      return () => table.remove(entry);
    },
    removeRoute: (name) => table.remove(table.named(name)),
    hasRoute: (name) => table.named(name) !== undefined,
    getRoutes: () => table.ranked.map(({ record }) => record),
    clearRoutes: () => table.clear(),

    resolve: (to, from) => navigation.resolve(to, from),
    push: (to) => navigation.push(to),
    replace: (to) => navigation.push({ ...locations.toObject(to, navigation.current.value), replace: true }),
    go: (delta) => history.go(delta),
    back: () => history.go(-1),
    forward: () => history.go(1),
    isReady: () => navigation.isReady(),

    beforeEach: adderTo('beforeEach'),
    beforeResolve: adderTo('beforeResolve'),
    afterEach: adderTo('afterEach'),
    onError: adderTo('onError'),

    install(app) {
      const isFirst = apps.size === 0;
      apps.add(app);
      installRouter(app, { router, navigation, views });
      app.onUnmount(() => void (apps.delete(app) && apps.size === 0 && navigation.reset()));
      // A failure has gone to the `onError` handlers.
      if (isFirst && navigation.current.value === START_LOCATION) navigation.push(history.location).catch(() => {});
    },
  };
  return router;
}
