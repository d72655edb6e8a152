import { camelize, hyphenate, parseStringStyle } from '@vue/shared';
import type { CSSProperties as ReactStyle } from 'react';
import { styles } from '../component/combine-props';
import type { Data } from '../core/types';

type Dashed<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

/** A style object as Vue takes it: camel-case or dashed names, and custom properties. */
export type CSSProperties = ReactStyle & { [Name in keyof ReactStyle as Dashed<Name>]?: ReactStyle[Name] } & {
  [custom: `--${string}`]: string | number | undefined;
};
export type StyleValue = false | null | undefined | string | CSSProperties | StyleValue[];

const IMPORTANT = /\s*!important$/;

const isCustom = (name: string) => name.startsWith('--');

function collect(style: unknown, into: Data, keepNumbers: boolean) {
  if (Array.isArray(style)) return style.forEach((part) => collect(part, into, keepNumbers));
  for (const [key, value] of Object.entries(typeof style === 'string' ? parseStringStyle(style) : (style ?? {}))) {
    if (key === 'cssText') collect(value, into, keepNumbers);
    // Vue adds no `px` to a number, and React adds none to a string.
    else into[isCustom(key) ? key : reactName(key)] = typeof value === 'number' && !keepNumbers ? `${value}` : value;
  }
}

const reactName = (name: string) => camelize(name).replace(/^webkit/, 'Webkit');

/** React cannot set a priority or a list of fallbacks, nor update a shorthand beside one of its longhands. */
function needsText(style: Data) {
  const names = Object.keys(style).filter((name) => style[name] != null);
  const covers = (short: string, long: string) =>
    long.replace(/Top|Right|Bottom|Left/, '') === short ||
    (long.startsWith(short) && /^(?!Radius|Origin)[A-Z]/.test(long.slice(short.length)));
  return names.some(
    (name) =>
      Array.isArray(style[name]) ||
      IMPORTANT.test(style[name]) ||
      (!isCustom(name) && names.some((other) => other !== name && covers(name, other))),
  );
}

/** The browser writes each declaration, so that a value cannot smuggle in another. */
function toText(style: Data) {
  const scratch = document.createElement('p').style;
  const declarations = Object.entries(style).map(([name, values]) => {
    scratch.cssText = '';
    const property = isCustom(name) ? name : hyphenate(name).replace(/^(webkit|moz)-/, '-$&');
    for (const value of [values ?? ''].flat()) {
      const priority = IMPORTANT.test(value) ? 'important' : '';
      scratch.setProperty(property, String(value).replace(IMPORTANT, ''), priority);
      if (typeof value === 'number' && !scratch.length) scratch.setProperty(property, `${value}px`);
    }
    return scratch.cssText;
  });
  return declarations.join('').replace(/;$/, '');
}

/** With `keepNumbers`, a number has React's meaning. */
function mergeStyles(parts: unknown[], keepNumbers: boolean): ReactStyle {
  const merged: Data = {};
  collect(parts, merged, keepNumbers);
  return needsText(merged) ? ({ cssText: toText(merged) } as ReactStyle) : merged;
}

const mergeReactStyles = (under: Data, over: Data) => mergeStyles([under, over], true);

/** Merges styles in any of Vue's forms (text, objects, lists) into one that React takes. */
export function css(...parts: unknown[]): ReactStyle {
  styles.merge = mergeReactStyles;
  return mergeStyles(parts, false);
}
