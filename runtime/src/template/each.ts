import { cloneElement, isValidElement } from 'react';
import type { Loose } from '../core/types';

type Nothing = null | undefined;
type IsAny<T> = 0 extends 1 & T ? true : false;

type Visit<Source, Result> =
  IsAny<Source> extends true
    ? (value: Loose, key: Loose, index: number) => Result
    : (value: ValueOf<Source>, key: KeyOf<Source>, index: number) => Result;

type ValueOf<S> = S extends number ? number : S extends Iterable<infer Item> ? Item : S[keyof S];
type KeyOf<S> = S extends number | Iterable<unknown>
  ? number
  : keyof S extends string
    ? keyof S
    : `${keyof S & (string | number)}`;

/** `v-for` over a list, a count from 1, a string, any iterable, or an object's values. */
export function each<Source extends readonly unknown[], Result>(
  source: Source | Nothing,
  visit: (value: Source[number], key: IsAny<Source> extends true ? Loose : number, index: number) => Result,
): Result[];
export function each<Source, Result>(source: Source | Nothing, visit: Visit<Source, Result>): Result[];
export function each(source: Loose, visit: (value: Loose, key: Loose, index: number) => unknown): unknown[] {
  return withOwnKeys(walk(source, visit));
}

/** Vue shows rows that share a key. React complains, and leaves stale copies of them behind. */
function withOwnKeys(rows: unknown[]): unknown[] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    if (!isValidElement(row) || row.key === null) return row;
    const count = counts.get(row.key) ?? 0;
    counts.set(row.key, count + 1);
    return count ? cloneElement(row, { key: `${row.key}\0${count}` }) : row;
  });
}

function walk(source: Loose, visit: (value: Loose, key: Loose, index: number) => unknown): unknown[] {
  if (typeof source === 'number') return Array.from({ length: source }, (_, index) => visit(index + 1, index, index));
  if (typeof source === 'string') source = source.split('');
  if (!source || typeof source !== 'object') return [];
  if (source[Symbol.iterator]) return Array.from(source, (value, index) => visit(value, index, index));
  return Object.keys(source).map((key, index) => visit(source[key], key, index));
}
