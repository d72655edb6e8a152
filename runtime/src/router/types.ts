// Route records, locations and guards. The names are vue-router's, so that migrated annotations keep their text.
import type { ExoticComponent, JSXElementConstructor } from 'react';
import type { Loose } from '../core/types';
import type { HistoryState } from './history';
import type { NavigationFailure } from './failures';
import type { LocationQuery, LocationQueryRaw } from './query';

/** Augment this interface to type `route.meta`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RouteMeta extends Record<PropertyKey, unknown> {}

export type RouteRecordName = string | symbol | undefined;
export type RouteParamValue = string;
export type RouteParamValueRaw = string | number | null | undefined;
export type RouteParams = Record<string, string | string[]>;
export type RouteParamsRaw = Record<string, RouteParamValueRaw | (string | number)[]>;

/** A component of any props, as a record may hold it. */
export type RouteComponent = JSXElementConstructor<never> | ExoticComponent<never> | object;
export type RouteComponentLoader = () => Promise<unknown>;
export type RouteProps = boolean | Record<string, unknown> | ((to: RouteLocationNormalized) => object);

export interface PathParserOptions {
  /** Letter case matters. */
  sensitive?: boolean;
  /** A trailing slash matters. */
  strict?: boolean;
  /** With `false`, the pattern need only match the start of a path. */
  end?: boolean;
}

export type RouteRecordRedirectOption =
  RouteLocationRaw | ((to: RouteLocation, from: RouteLocationNormalized) => RouteLocationRaw);

/** Augment this interface to add fields to route records. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface _RouteRecordBase {}

export interface RouteRecordRaw extends _RouteRecordBase, PathParserOptions {
  path: string;
  name?: RouteRecordName;
  component?: RouteComponent | RouteComponentLoader | null;
  components?: Record<string, RouteComponent | RouteComponentLoader> | null;
  /** With `components`, an object here holds one entry per view. */
  props?: RouteProps | Record<string, RouteProps | string | number | object | null | undefined>;
  redirect?: RouteRecordRedirectOption;
  alias?: string | string[];
  beforeEnter?: NavigationGuard | NavigationGuard[];
  meta?: RouteMeta;
  children?: RouteRecordRaw[];
}

export interface RouteRecordNormalized {
  /** The whole pattern, with those of its parents. */
  path: string;
  name: RouteRecordName;
  components: Record<string, RouteComponent> | null | undefined;
  props: Record<string, RouteProps | undefined>;
  redirect: RouteRecordRedirectOption | undefined;
  beforeEnter: RouteRecordRaw['beforeEnter'];
  meta: RouteMeta;
  children: RouteRecordRaw[];
  aliasOf: RouteRecordNormalized | undefined;
}

export interface RouteLocationOptions {
  replace?: boolean;
  /** Navigate even if the target is the current location. */
  force?: boolean;
  /** Merged into `history.state`. */
  state?: HistoryState;
}

export interface RouteQueryAndHash {
  query?: LocationQueryRaw;
  hash?: string;
}

export interface RouteLocationNamedRaw extends RouteLocationOptions, RouteQueryAndHash {
  name?: RouteRecordName | null;
  params?: RouteParamsRaw;
  path?: undefined;
}

export interface RouteLocationPathRaw extends RouteLocationOptions, RouteQueryAndHash {
  path: string;
}

export type RouteLocationObject = RouteLocationNamedRaw | RouteLocationPathRaw;
export type RouteLocationRaw = string | RouteLocationObject;

export interface RouteLocationNormalized {
  /** Percent-encoded, like `fullPath`; `params`, `query` and `hash` are decoded. */
  path: string;
  fullPath: string;
  name: RouteRecordName;
  params: RouteParams;
  query: LocationQuery;
  hash: string;
  /** From the outermost record to the innermost. */
  matched: RouteRecordNormalized[];
  meta: RouteMeta;
  redirectedFrom: RouteLocation | undefined;
}

export type RouteLocation = RouteLocationNormalized;

export interface RouteLocationResolved extends RouteLocationNormalized {
  href: string;
}

// The instance's members are the app's own, as with Vue's `ComponentPublicInstance`.
export type NavigationGuardNextCallback = (instance: Loose) => unknown;
export type NavigationGuardReturn = void | boolean | Error | RouteLocationRaw;
export type NavigationGuardNext = (outcome?: NavigationGuardReturn | NavigationGuardNextCallback) => void;

export type NavigationGuard = (
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
  next: NavigationGuardNext,
) => NavigationGuardReturn | Promise<NavigationGuardReturn>;

export type NavigationGuardWithThis<This> = (
  this: This,
  ...args: Parameters<NavigationGuard>
) => ReturnType<NavigationGuard>;

export type NavigationHookAfter = (
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
  failure?: NavigationFailure | void,
) => unknown;

// Handlers read `error.message` unchecked, which vue-router's types allow.
export type NavigationErrorHandler = (
  error: Loose,
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
) => unknown;
