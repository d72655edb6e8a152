// What each wrapper stands for, so that a component which crosses back is itself again.
import type { Loose } from '../core/types';

/** The Vue component behind a result of `fromVue`. */
export const vueTypes = new WeakMap<object, Loose>();

/** The name behind a result of `fromVue` that is looked up when it renders. */
export const registeredNames = new WeakMap<object, string>();
