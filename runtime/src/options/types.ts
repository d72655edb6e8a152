import type { Ref, ShallowUnwrapRef, UnwrapNestedRefs } from '@vue/reactivity';
import type { SetupContext } from '../component/define-component';
import type { ExtractPropTypes } from '../component/prop-types';
import type { ComponentPublicInstance } from '../component/public-instance';
import type { AnyFunction, Data, Loose } from '../core/types';

type Getter = (instance: ComponentPublicInstance) => Loose;
type Watcher = string | AnyFunction | { handler: string | AnyFunction; [option: string]: unknown };
export type ComputedOptions = Record<string, AnyFunction | { get: AnyFunction; set?: AnyFunction }>;
export type MethodOptions = Record<string, AnyFunction>;

/** Options, or a component that has kept its options. */
export type Mixin = Data | AnyFunction;

declare const members: unique symbol;

/** Lets the type of a component say what its heirs find on their instance. */
export interface Inheritable<Members> {
  readonly [members]: Members;
}

/** A component that keeps its options can be inherited from as they can. */
export type Heritage<Source, Component> =
  Source extends Inheritable<infer Members> ? Component & Inheritable<Members> : Component;

type Known<T> = 0 extends 1 & T ? unknown : T;
type ValuesOf<C> = {
  [K in keyof C]: C[K] extends { get: (...args: Loose[]) => infer V }
    ? V
    : C[K] extends (...args: Loose[]) => infer V
      ? V
      : never;
};
type StateOf<B> = B extends AnyFunction | Promise<unknown> | void ? unknown : ShallowUnwrapRef<B>;
type Intersect<U> = (U extends unknown ? (one: U) => void : never) extends (all: infer I) => void ? I : never;

type OwnMembers<O> = (O extends { props: infer P } ? ExtractPropTypes<P> : unknown) &
  (O extends { data: (...args: Loose[]) => infer D } ? Known<UnwrapNestedRefs<D>> : unknown) &
  (O extends { computed: infer C } ? Known<ValuesOf<C>> : unknown) &
  (O extends { methods: infer M } ? Known<M> : unknown);

/** What some mixins, given as a union, put on an instance. */
export type MembersOf<Mixins> = 0 extends 1 & Mixins
  ? unknown
  : Intersect<Mixins extends Inheritable<infer Members> ? [Members] : [OwnMembers<Mixins>]> extends [infer All]
    ? All
    : unknown;

/** Members as a composable returns them. A function may be a method, or the value of a ref. */
export type Inherited<Members> = {
  [K in keyof Members]: Ref<Members[K]> & (Members[K] extends AnyFunction ? Members[K] : unknown);
} & { $props: Members & Data } & Data;

export type Members<P, B, D, C, M, Mixins, Base> = Known<ExtractPropTypes<P>> &
  Known<StateOf<B>> &
  Known<UnwrapNestedRefs<D>> &
  Known<ValuesOf<C>> &
  Known<M> &
  MembersOf<Mixins> &
  MembersOf<Base>;

interface KnownOptions<P, E, B, D, C, M, Mixins, Base> {
  name?: string;
  props?: P;
  emits?: E;
  inheritAttrs?: boolean;
  mixins?: Mixins[];
  extends?: Base;
  setup?(this: void, props: ExtractPropTypes<P>, context: SetupContext<E>): B;
  data?(
    this: Known<ExtractPropTypes<P>> & MembersOf<Mixins> & MembersOf<Base> & ComponentPublicInstance,
    instance: ComponentPublicInstance,
  ): D;
  computed?: C;
  methods?: M;
  watch?: Record<string, Watcher | Watcher[]>;
  directives?: Record<string, AnyFunction | Record<string, AnyFunction>> | Data;
  render?: Getter;
  errorCaptured?: AnyFunction;
  beforeRouteEnter?: AnyFunction;
  beforeRouteUpdate?: AnyFunction;
  beforeRouteLeave?: AnyFunction;
  [custom: string]: unknown;
}

/** An Options API object. A member of `this` that no option declares has the type `any`. */
export type ComponentOptions<
  P = Loose,
  E = Loose,
  B = Loose,
  D = Loose,
  C = ComputedOptions,
  M = MethodOptions,
  Mixins = Loose,
  Base = Loose,
> = KnownOptions<P, E, B, D, C, M, Mixins, Base> &
  ThisType<Members<P, B, D, Listed<C>, Listed<M>, Mixins, Base> & ComponentPublicInstance>;

/** A table whose names are not known says nothing about any one of them. */
export type Listed<Table> = string extends keyof Table ? unknown : Table;
