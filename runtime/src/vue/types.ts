import type { CSSProperties, ReactNode, Ref } from 'react';
import type { ComponentCustomProperties as VueProperties, InjectionKey as VueInjectionKey, VNode } from 'vue';
import type { ComponentCustomProperties, ComponentRef } from '../component/public-instance';
import type { InjectionKey } from '../core/inject';
import type { ExtraProps } from '../core/observer';
import type { AnyFunction, Data, Loose } from '../core/types';
import type { TypeChecks } from '.';

type InstanceOf<C> = C extends abstract new (...args: Loose[]) => infer Instance ? Instance : Loose;

type PropsOf<C> = C extends abstract new (...args: Loose[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...rest: Loose[]) => unknown
    ? Props
    : Data;

type Reserved = 'key' | 'ref' | 'ref_for' | 'ref_key' | 'class' | 'style' | 'children' | 'slots' | `onUpdate:${string}`;

/** A model's listener is left untyped: Vue does not check what `v-model` writes either. */
type Respelled<Props> = 0 extends 1 & Props
  ? unknown
  : {
      [
        Key in keyof Props as Key extends Reserved
          ? never
          : Key extends 'className'
            ? 'classNameProp'
            : string extends Key
              ? never
              : Key
      ]: Props[Key] | (string extends Props[Key] ? true : never);
    };

type SlotsOf<C> = InstanceOf<C> extends { $slots: infer Slots } ? (0 extends 1 & Slots ? Data : Slots) : Data;

type ScopeOf<Slot> = 0 extends 1 & Slot
  ? Loose
  : NonNullable<Slot> extends (scope: infer Scope, ...rest: Loose[]) => unknown
    ? unknown extends Scope
      ? Loose
      : Scope
    : Loose;

type Render<Slot = Loose> = (scope: ScopeOf<Slot>) => ReactNode;

interface Common<Slots, Instance> {
  className?: string;
  style?: CSSProperties;
  ref?: Ref<Instance>;
  children?: ReactNode | Render<'default' extends keyof Slots ? Slots['default'] : Loose>;
  slots?: { [Name in keyof Slots as string extends Name ? never : Name]?: Render<Slots[Name]> | null } & {
    [name: string]: Render | null | undefined;
  };
}

type WithLooseCallbacks<Props> = {
  [Key in keyof Props]: [Extract<Props[Key], AnyFunction>] extends [never]
    ? Props[Key]
    : Exclude<Props[Key], AnyFunction> | AnyFunction;
};

/** The type parameters of a generic component cannot be carried over, so its callbacks take whatever they declare. */
type OwnProps<C> = C extends (...args: Loose[]) => infer Result
  ? '__ctx' extends keyof Result
    ? WithLooseCallbacks<Respelled<PropsOf<C>>>
    : Respelled<PropsOf<C>>
  : Respelled<PropsOf<C>>;

type Checked<C> = OwnProps<C> & Common<SlotsOf<C>, InstanceOf<C>>;

/** The names remain, for an editor to offer. */
type Unchecked<C> = {
  [Key in keyof Respelled<PropsOf<C>>]?: AnyFunction | NonNullable<unknown> | null;
} & Common<Data, Loose>;

export type FromVue<C> = (
  props: (TypeChecks extends { vueProps: false } ? Unchecked<C> : Checked<C>) & ExtraProps,
) => ReactNode;

export type Registered = (props: Common<Data, Loose> & ExtraProps) => ReactNode;

/** Templates pass slots and listeners in their own way, so none of them can be required. */
type EitherProps<C> = (C extends (props: infer Props) => unknown ? Partial<Props> : unknown) & ExtraProps;

/** vue-tsc reads the type of a template ref from `expose`. */
type ContextOf<C> = { attrs: Loose; slots: Loose; emit: Loose; expose(exposed: ComponentRef<C>): void };

/** The constructor is there for `InstanceType`, by which Vue code types a ref. JSX then reads its `props`. */
export type ToVue<C> = ((props: EitherProps<C>, context?: ContextOf<C>) => Loose) &
  (abstract new () => ComponentRef<C> & { props: EitherProps<C> });

declare module '../core/foreign' {
  // What `h` returns can be given to a Vue library.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ForeignNode extends Omit<VNode<Loose, Loose>, never> {}
}

type VueMembers = Record<Exclude<'$data' | '$host' | keyof VueProperties, keyof ComponentCustomProperties>, Loose>;

declare module '../component/public-instance' {
  // A ref to a migrated component can be given to a Vue library, as in `onClickOutside(card, close)`.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ComponentPublicInstance extends VueMembers {}
}

declare module '../core/inject' {
  interface Inject {
    <T>(key: VueKey<T>): T | undefined;
    <T>(key: VueKey<T>, fallback: T, isFactory?: false): T;
  }
}

/** One of Vue's keys, and not one of the runtime's, which would fit that type too. */
type VueKey<T> = VueInjectionKey<T> & InjectionKey<never>;
