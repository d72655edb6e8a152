import { camelize, parseStringStyle } from '@vue/shared';
import type { CSSProperties as ReactStyle } from 'react';
import { styles } from '../component/combine-props';
import type { Data } from '../core/types';
import { isCustomProperty, needsPacking, pack, unpack } from './declarations';

type Dashed<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

/** A style object as Vue takes it: camel-case or dashed names, and custom properties. */
export type CSSProperties = ReactStyle & { [Name in keyof ReactStyle as Dashed<Name>]?: ReactStyle[Name] } & {
  [custom: `--${string}`]: string | number | undefined;
};
export type StyleValue = false | null | undefined | string | CSSProperties | StyleValue[];

function collect(style: unknown, into: Data, keepNumbers: boolean) {
  if (Array.isArray(style)) return style.forEach((part) => collect(part, into, keepNumbers));
  for (const [key, value] of Object.entries(
    typeof style === 'string' ? parseStringStyle(style) : unpack(style ?? {}),
  )) {
    if (key === 'cssText') collect(value, into, keepNumbers);
    // Vue adds no `px` to a number, and React adds none to a string.
    else
      into[isCustomProperty(key) ? key : reactName(key)] =
        typeof value === 'number' && !keepNumbers ? `${value}` : value;
  }
}

const reactName = (name: string) => camelize(name).replace(/^webkit/, 'Webkit');

/** With `keepNumbers`, a number has React's meaning. */
function mergeStyles(parts: unknown[], keepNumbers: boolean): ReactStyle {
  const merged: Data = {};
  collect(parts, merged, keepNumbers);
  return needsPacking(merged) ? pack(merged) : merged;
}

const mergeReactStyles = (under: Data, over: Data) => mergeStyles([under, over], true);

/** Merges styles in any of Vue's forms (text, objects, lists) into one that React takes. */
export function css(...parts: unknown[]): ReactStyle {
  styles.merge = mergeReactStyles;
  return mergeStyles(parts, false);
}
