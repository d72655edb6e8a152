import type { RouteLocationNormalized } from './types';

/** Bit flags: `aborted | cancelled` tests for either. */
export enum NavigationFailureType {
  /** A guard refused. */
  aborted = 4,
  /** A newer navigation overtook this one. */
  cancelled = 8,
  /** The target is the current location. */
  duplicated = 16,
}

/** What an awaited `push` gives when the location did not change. It is returned, not thrown. */
export class NavigationFailure extends Error {
  constructor(
    readonly type: NavigationFailureType,
    readonly to: RouteLocationNormalized,
    readonly from: RouteLocationNormalized,
  ) {
    super(`The navigation from "${from.fullPath}" to "${to.fullPath}" was ${NavigationFailureType[type]}.`);
  }
}

export function isNavigationFailure(value: unknown, types?: number): value is NavigationFailure {
  return value instanceof NavigationFailure && (types === undefined || (value.type & types) !== 0);
}
