// What is known about a value. Anything not known is UNKNOWN, which every decision must treat with care.
import type { Function as FunctionNode } from '@babel/types';

export const Kind = {
  string: 1,
  number: 2,
  boolean: 4,
  null: 8,
  undefined: 16,
  array: 32,
  object: 64,
  function: 128,
  ref: 256,
} as const;

export const NULLISH = Kind.null | Kind.undefined;
export const PRIMITIVE = Kind.string | Kind.number | Kind.boolean | NULLISH;

export interface Shape {
  /** The kinds that it may be. */
  kinds: number;
  member?: (name: string) => Shape | undefined;
  item?: () => Shape;
  result?: () => Shape;
  /** The code of a function. */
  source?: FunctionNode;
  /** An object whose members never change by themselves, unlike a reactive one. */
  isPlain?: boolean;
  /** Its type allows only some values of its kind, as `'a' | 'b'` does. */
  isNarrow?: boolean;
}

export const UNKNOWN: Shape = { kinds: 511 };
export const NOT_A_REF: Shape = { kinds: UNKNOWN.kinds & ~Kind.ref };
export const STRING: Shape = { kinds: Kind.string };
export const NUMBER: Shape = { kinds: Kind.number };
export const BOOLEAN: Shape = { kinds: Kind.boolean };
export const OBJECT: Shape = { kinds: Kind.object };
export const FUNCTION: Shape = { kinds: Kind.function };
export const UNDEFINED: Shape = { kinds: Kind.undefined };

export const isOnly = (shape: Shape, kinds: number): boolean => shape.kinds !== 0 && (shape.kinds & ~kinds) === 0;

export const mayBe = (shape: Shape, kinds: number): boolean => shape.kinds === 0 || (shape.kinds & kinds) !== 0;

export const without = (shape: Shape, kinds: number): Shape => ({ ...shape, kinds: shape.kinds & ~kinds });

export const arrayOf = (item: () => Shape): Shape => ({ kinds: Kind.array, item });

export const refOf = (value: () => Shape): Shape => ({
  kinds: Kind.ref,
  member: (name) => (name === 'value' ? value() : undefined),
});

export function memberOf(shape: Shape, name: string): Shape {
  if (name === 'length' && isOnly(shape, Kind.string | Kind.array | NULLISH)) return NUMBER;
  return shape.member?.(name) ?? UNKNOWN;
}

export const itemOf = (shape: Shape): Shape => shape.item?.() ?? UNKNOWN;

export const resultOf = (shape: Shape): Shape => shape.result?.() ?? UNKNOWN;

export function union(shapes: Shape[]): Shape {
  const kinds = shapes.reduce((all, shape) => all | shape.kinds, 0);
  const present = shapes.filter((shape) => shape.kinds & ~NULLISH);
  if (present.length <= 1) return { ...present[0], kinds };
  return {
    kinds,
    isPlain: present.every((shape) => shape.isPlain),
    isNarrow: present.some((shape) => shape.isNarrow),
    member: (name) => union(present.map((shape) => memberOf(shape, name))),
    item: () => union(present.map(itemOf)),
    result: () => union(present.map(resultOf)),
  };
}

export function unwrapped(shape: Shape): Shape {
  if (!(shape.kinds & Kind.ref)) return shape;
  if (!isOnly(shape, Kind.ref | NULLISH)) return NOT_A_REF;
  return union([memberOf(shape, 'value'), { kinds: shape.kinds & NULLISH }]);
}

/** A reactive object shows the values of the refs in it. */
export const reactiveOf = (shape: Shape): Shape => ({
  kinds: shape.kinds & ~Kind.ref,
  item: shape.item && (() => reactiveOf(itemOf(shape))),
  result: shape.result,
  source: shape.source,
  isNarrow: shape.isNarrow,
  member: (name) => reactiveOf(unwrapped(memberOf(shape, name))),
});
