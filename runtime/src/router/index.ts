// @vueshift/runtime/router: vue-router's API, with React Router's components and hooks working inside it.
export { onBeforeRouteLeave, onBeforeRouteUpdate, useBeforeRouteLeave, useBeforeRouteUpdate } from './component-guards';
export { isNavigationFailure, NavigationFailureType, type NavigationFailure } from './failures';
export { createMemoryHistory, type HistoryState, type RouterHistory } from './history';
export { matchedRouteKey, routeLocationKey, routerKey, routerViewLocationKey, viewDepthKey } from './keys';
export { loadRouteLocation } from './lazy-route';
export { START_LOCATION } from './locations';
export { parseQuery, stringifyQuery } from './query';
export type { LocationQuery, LocationQueryRaw, LocationQueryValue, LocationQueryValueRaw } from './query';
export { createRouter, type Router, type RouterOptions } from './router';
export { RouterLink, type RouterLinkProps, type RouterLinkSlotScope } from './RouterLink';
export { RouterView, type RouterViewProps } from './RouterView';
export type { RouterScrollBehavior } from './scroll';
export type * from './type-aliases';
export type * from './types';
export { useLink, type UseLinkOptions, type UseLinkReturn } from './use-link';
export { useRoute, useRouter } from './use-router';
export { createWebHashHistory, createWebHistory } from './web-history';
export { useSelector } from '../core/selector';
