import { isOn } from '@vue/shared';
import type { Data, Loose } from '../core/types';
import { attach } from '../dom/binding';

/** Calls one handler or a list, and returns the last result. */
export function callAll(handlers: unknown, args: unknown[]): unknown {
  let result;
  for (const handler of [handlers].flat(Infinity)) if (typeof handler === 'function') result = handler(...args);
  return result;
}

/** What stands in for handlers keeps their `length`, by which a transition knows that a hook takes `done`. */
export const longestLength = (handlers: Loose[]): number =>
  handlers.reduce((most, one) => Math.max(most, Array.isArray(one) ? longestLength(one) : (one?.length ?? 0)), 0);

const chain = (...handlers: unknown[]) =>
  Object.defineProperty((...args: unknown[]) => callAll(handlers, args), 'length', { value: longestLength(handlers) });

/** `css` puts its own merging here, since only what it returns needs more than a spread. */
export const styles = { merge: (under: Data, over: Data): Data => ({ ...under, ...over }) };

/** Lays props over others, both in React's spelling. Classes, styles and refs add up. */
export function layOver(under: Data, over: Data): Data {
  const props = { ...under };
  for (const [key, value] of Object.entries(over)) {
    const earlier = props[key];
    if (!earlier || !/^(className|style|ref|rootRef)$/.test(key)) props[key] = value;
    else if (!value || value === earlier) continue;
    else if (key === 'className') props[key] = `${earlier} ${value}`;
    else props[key] = (key === 'style' ? styles.merge : attach)(earlier, value);
  }
  return props;
}

/** The same, and listeners add up too. */
export function combineProps(under: Data, over: Data): Data {
  const props = layOver(under, over);
  for (const [key, value] of Object.entries(over)) {
    const earlier = under[key];
    if (earlier && isOn(key)) props[key] = value && value !== earlier ? chain(earlier, value) : earlier;
  }
  return props;
}
