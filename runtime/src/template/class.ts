import { normalizeClass } from '@vue/shared';

/** Joins class names given as strings, lists, and objects whose keys count when their values are truthy. */
export const cx = (...classes: unknown[]): string => normalizeClass(classes);
