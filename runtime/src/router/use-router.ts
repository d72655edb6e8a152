// These work in a component's body, on every render, as well as in set-up code and composables.
import type { App } from '../component/app';
import { hasInjectionContext, inject, type InjectionKey } from '../core/inject';
import { routeLocationKey, routerKey } from './keys';
import type { Router } from './router';
import type { RouteLocationNormalized } from './types';

/** Stores, and components without `observer`, have no instance to inject from. They get the latest app's router. */
let latestApp: App | undefined;

export function rememberApp(app: App): void {
  latestApp = app;
  app.onUnmount(() => void (latestApp === app && (latestApp = undefined)));
}

/** As with vue-router, it is `undefined` without a router: components test for that to make the router optional. */
const provided = <T>(key: InjectionKey<T>): T =>
  (hasInjectionContext() ? inject(key) : latestApp?.runWithContext(() => inject(key)))!;

export const useRouter = (): Router => provided(routerKey);

/** The current route as one reactive object. The name, which typed routes pass, changes nothing. */
export const useRoute = (_name?: string): RouteLocationNormalized => provided(routeLocationKey);
