import type { Data, Loose } from '../core/types';

type Constructor<T> =
  | { new (...args: Loose[]): T & {} }
  | { (): T }
  | ([T] extends [((...args: Loose[]) => Loose) | undefined] ? { new (): T; (): T; readonly prototype: T } : never);

/** Narrows a constructor in a runtime declaration: `Array as PropType<string[]>`. */
export type PropType<T> = Constructor<T> | (Constructor<T> | null)[];

export interface PropOptions<T = Loose> {
  type?: PropType<T> | true | null;
  required?: boolean;
  default?: unknown;
  validator?(value: Loose, props: Data): boolean;
}

export type Prop<T = Loose> = PropOptions<T> | PropType<T>;
export type ComponentObjectPropsOptions<P = Data> = { [K in keyof P]: Prop<P[K]> | null };
export type ComponentPropsOptions<P = Data> = ComponentObjectPropsOptions<P> | readonly string[];

type FromConstructor<C> = C extends null
  ? null
  : C extends BooleanConstructor
    ? boolean
    : C extends StringConstructor
      ? string
      : C extends NumberConstructor
        ? number
        : C extends DateConstructor
          ? Date
          : C extends ArrayConstructor
            ? Loose[]
            : C extends FunctionConstructor
              ? (...args: Loose[]) => Loose
              : C extends ObjectConstructor
                ? Data
                : C extends { (): infer T }
                  ? T
                  : C extends abstract new (...args: Loose[]) => infer T
                    ? T
                    : Loose;

// `PropType<T>` is a union, of which the callable member names `T` exactly.
type FromType<T> = [T] extends [null | true | undefined]
  ? Loose
  : [T] extends [readonly (infer C)[]]
    ? FromConstructor<C>
    : [Extract<T, readonly unknown[]>] extends [never]
      ? FromConstructor<T>
      : [T] extends [PropType<infer V>]
        ? V
        : Loose;

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends null | undefined
        ? Loose
        : T;

type ValueOf<Declaration> = [Declaration] extends [{ type: infer T }]
  ? FromType<T>
  : [Declaration] extends [{ default: infer D }]
    ? D extends () => infer Made
      ? Made
      : Widened<D>
    : FromType<Declaration>;

type RequiredKeys<O> = { [K in keyof O]: O[K] extends { required: true } ? K : never }[keyof O];
type FilledKeys<O> = {
  [K in keyof O]: O[K] extends { default: undefined }
    ? never
    : O[K] extends { required: true } | { default: unknown } | BooleanConstructor | { type: BooleanConstructor }
      ? K
      : never;
}[keyof O];

type WithKeys<O, Present extends keyof O> = { -readonly [K in Present]: ValueOf<O[K]> } & {
  -readonly [K in Exclude<keyof O, Present>]?: ValueOf<O[K]>;
};

/** The props of a runtime declaration, as the component sees them. */
export type ExtractPropTypes<O> = O extends readonly string[]
  ? { [K in O[number]]?: Loose }
  : WithKeys<O, FilledKeys<O>>;

/** The same, as its parent passes them. */
export type ExtractPublicPropTypes<O> = O extends readonly string[]
  ? ExtractPropTypes<O>
  : WithKeys<O, RequiredKeys<O>>;
