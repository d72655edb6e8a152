import { toRaw } from '@vue/reactivity';
import { toDisplayString } from '@vue/shared';

/** The text that `{{ value }}` shows: nothing for null, JSON for lists and plain objects. */
export const display: (value: unknown) => string = toDisplayString;

/** A line of text in which each value is shown as `display` shows it. */
export const text = (parts: TemplateStringsArray, ...values: unknown[]): string =>
  parts.reduce((line, part, index) => line + toDisplayString(values[index - 1]) + part);

const identities = new WeakMap<object, string>();
const symbols = new Map<symbol, string>();
let count = 0;

/** A React key for any value. React makes strings of keys, which would make all objects the same. */
export function keyOf(value: unknown): string | number | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value !== 'symbol' && Object(value) !== value) return String(value);
  const known = (typeof value === 'symbol' ? symbols : identities) as Map<unknown, string>;
  const identity = toRaw(value);
  if (!known.has(identity)) known.set(identity, `\0${count++}`);
  return known.get(identity);
}
