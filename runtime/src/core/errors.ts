import { isPromise } from '@vue/shared';
import { publicInstance } from '../component/public-instance';
import { runInInstance, type Instance } from './instance';
import type { AnyFunction, Loose } from './types';

/** Offers an error to each ancestor's `onErrorCaptured`, then to the app's `errorHandler`, then to the console. */
export function handleError(
  error: unknown,
  instance: Instance | null | undefined,
  info: string,
  { isExpected = false } = {},
): void {
  if (instance) {
    const details = [error, publicInstance(instance), info];
    for (let owner = instance.parent; owner; owner = owner.parent) {
      const ancestor = owner;
      for (const hook of ancestor.hooks.errorCaptured ?? []) {
        if (runInInstance(ancestor, () => callGuarded(hook, ancestor, 'errorCaptured hook', details)) === false) return;
      }
    }
    const handler = instance.app?.config.errorHandler;
    if (handler) return void callGuarded(handler, null, 'app errorHandler', details);
  }
  // As in Vue, an error that nobody handles is an uncaught one only during development.
  if (process.env.NODE_ENV !== 'production' && !isExpected && typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/** Calls a user's function. What it throws, or its promise rejects with, goes to `handleError`. */
export function callGuarded(
  fn: AnyFunction,
  instance: Instance | null | undefined,
  info: string,
  args: unknown[] = [],
) {
  const report = (error: unknown) => handleError(error, instance, info);
  try {
    const result: Loose = fn(...args);
    if (isPromise(result)) result.catch(report);
    return result;
  } catch (error) {
    report(error);
  }
}

export function warn(message: string): void {
  if (process.env.NODE_ENV !== 'production') console.warn(`[vueshift] ${message}`);
}
