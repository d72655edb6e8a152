import { isOn } from '@vue/shared';
import type { Data } from '../core/types';
import { attach } from '../dom/binding';
import { callAll } from '../dom/listen';
import { mergeStyles } from '../template/style';

/** One function that calls both. It has the greater `length`, by which a transition knows that a hook takes `done`. */
function chain(...handlers: { length: number }[]) {
  const value = Math.max(...handlers.flat().map((handler) => handler?.length ?? 0));
  return Object.defineProperty((...args: unknown[]) => callAll(handlers, args), 'length', { value });
}

/** Lays props over others, both in React's spelling. Classes, styles, listeners and refs add up. */
export function combineProps(under: Data, over: Data): Data {
  const props = { ...under };
  for (const [key, value] of Object.entries(over)) {
    const earlier = props[key];
    const addsUp = isOn(key) || /^(className|style|ref|rootRef)$/.test(key);
    if (!addsUp || !earlier) props[key] = value;
    else if (!value || value === earlier) continue;
    else if (key === 'className') props[key] = `${earlier} ${value}`;
    else if (key === 'style') props[key] = mergeStyles([earlier, value], true);
    else props[key] = isOn(key) ? chain(earlier, value) : attach(earlier, value);
  }
  return props;
}
