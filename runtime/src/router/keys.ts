// What a router and its views provide.
import type { Ref } from '@vue/reactivity';
import type { InjectionKey } from '../core/inject';
import type { Router } from './router';
import type { RouteLocationNormalized, RouteRecordNormalized } from './types';
import type { ViewRegistry } from './view-registry';

export const routerKey: InjectionKey<Router> = Symbol('router');
/** The reactive object that `useRoute` gives. */
export const routeLocationKey: InjectionKey<RouteLocationNormalized> = Symbol('route');
/** The route that views show. Provide another to show a page behind a dialog's URL. */
export const routerViewLocationKey: InjectionKey<Ref<RouteLocationNormalized>> = Symbol('route of the views');
export const matchedRouteKey: InjectionKey<Readonly<Ref<RouteRecordNormalized | undefined>>> = Symbol('record');
/** The index in `route.matched` from which the next view looks for its record. */
export const viewDepthKey: InjectionKey<Readonly<Ref<number>> | number> = Symbol('view depth');
export const viewRegistryKey: InjectionKey<ViewRegistry> = Symbol('view registry');
