// React writes a style as `element.style[name] = value`. That cannot set a priority or a list of fallbacks, and React
// will not update a shorthand beside one of its longhands. Such a style goes whole under one name of our own, whose
// setter writes each declaration as Vue does and leaves the element's other styles alone.
import { hyphenate } from '@vue/shared';
import type { Data } from '../core/types';

const PACKED = 'vueshiftDeclarations';

const IMPORTANT = /\s*!important$/;

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

const covers = (short: string, long: string) =>
  long.replace(/Top|Right|Bottom|Left/, '') === short ||
  (long.startsWith(short) && /^(?!Radius|Origin)[A-Z]/.test(long.slice(short.length)));

export function needsPacking(style: Data): boolean {
  const names = Object.keys(style).filter((name) => style[name] != null);
  return names.some(
    (name) =>
      Array.isArray(style[name]) ||
      IMPORTANT.test(style[name]) ||
      (!isCustomProperty(name) && names.some((other) => other !== name && covers(name, other))),
  );
}

const cssName = (name: string) => (isCustomProperty(name) ? name : hyphenate(name).replace(/^(webkit|moz)-/, '-$&'));

function write(style: CSSStyleDeclaration, name: string, value: unknown) {
  const text = String(value ?? '');
  if (IMPORTANT.test(text)) style.setProperty(cssName(name), text.replace(IMPORTANT, ''), 'important');
  else if (isCustomProperty(name)) style.setProperty(name, text);
  else (style as Data)[name] = text;
  // A number here is React's, which means pixels unless the property takes a bare number.
  if (typeof value === 'number') for (const form of [`${text}px`, text]) write(style, name, form);
}

const written = new WeakMap<CSSStyleDeclaration, Data>();

function writeAll(this: CSSStyleDeclaration, packed: string) {
  const next: Data = packed ? JSON.parse(packed) : {};
  for (const [name, value] of Object.entries(written.get(this) ?? {})) {
    if (name in next) continue;
    // React has already removed an important declaration if it is gone. Otherwise only its priority is.
    write(this, name, IMPORTANT.test(value) ? this.getPropertyValue(cssName(name)) : '');
  }
  for (const name in next) for (const value of [next[name]].flat()) write(this, name, value);
  written.set(this, next);
}

export function pack(style: Data): Data {
  const { prototype } = CSSStyleDeclaration;
  if (!(PACKED in prototype)) Object.defineProperty(prototype, PACKED, { set: writeAll });
  const important = Object.entries(style).filter(([, value]) => IMPORTANT.test(value));
  const plain = important.map(([name, value]) => [name, String(value).replace(IMPORTANT, '')]);
  return { ...Object.fromEntries(plain), [PACKED]: JSON.stringify(style) };
}

/** The declarations of a style, packed or not. */
export function unpack({ [PACKED]: packed, ...style }: Data): Data {
  return packed ? JSON.parse(packed) : style;
}
