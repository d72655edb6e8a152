import { shallowReactive } from '@vue/reactivity';
import type { App } from '../component/app';
import { routeLocationKey, routerKey, routerViewLocationKey, viewRegistryKey } from './keys';
import { START_LOCATION } from './locations';
import type { Navigation } from './navigation';
import { createReactRouterRoot } from './react-router';
import type { Router } from './router';
import { RouterLink } from './RouterLink';
import { RouterView } from './RouterView';
import type { RouteLocationNormalized } from './types';
import { rememberApp } from './use-router';
import type { ViewRegistry } from './view-registry';

/** One object for life, whose fields are always those of the current route. */
function liveRoute({ currentRoute }: Router): RouteLocationNormalized {
  const fields = Object.keys(START_LOCATION).map((key) => [
    key,
    { enumerable: true, get: () => Reflect.get(currentRoute.value, key) },
  ]);
  return shallowReactive(Object.defineProperties({} as RouteLocationNormalized, Object.fromEntries(fields)));
}

export function installRouter(
  app: App,
  { router, navigation, views }: { router: Router; navigation: Navigation; views: ViewRegistry },
): void {
  app
    .component('RouterLink', RouterLink)
    .component('RouterView', RouterView)
    .provide(routerKey, router)
    .provide(routeLocationKey, liveRoute(router))
    .provide(routerViewLocationKey, router.currentRoute)
    .provide(viewRegistryKey, views)
    .wrapRoot(createReactRouterRoot(navigation, router.options.history, <RouterView />));
  Object.defineProperties(app.config.globalProperties, {
    $router: { enumerable: true, configurable: true, value: router },
    $route: { enumerable: true, configurable: true, get: () => router.currentRoute.value },
  });
  rememberApp(app);
}
