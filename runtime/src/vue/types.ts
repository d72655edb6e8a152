import type { CSSProperties, ReactNode, Ref } from 'react';
import type { InjectionKey as VueInjectionKey, VNode } from 'vue';
import type { InjectionKey } from '../core/inject';
import type { ExtraProps } from '../core/observer';
import type { Data, Loose } from '../core/types';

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

export type FromVue<C> = (props: Respelled<PropsOf<C>> & Common<SlotsOf<C>, InstanceOf<C>> & ExtraProps) => ReactNode;

export type Registered = (props: Common<Data, Loose> & ExtraProps) => ReactNode;

/** Templates pass slots and listeners in their own way, so none of them can be required. */
export type ToVue<C> = C extends (props: infer Props) => unknown
  ? (props: Partial<Props> & ExtraProps, context?: Loose) => Loose
  : (props: ExtraProps, context?: Loose) => Loose;

declare module '../core/foreign' {
  // What `h` returns can be given to a Vue library.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ForeignNode extends Omit<VNode<Loose, Loose>, never> {}
}

declare module '../core/inject' {
  interface Inject {
    <T>(key: VueKey<T>): T | undefined;
    <T>(key: VueKey<T>, fallback: T, isFactory?: false): T;
  }
}

/** One of Vue's keys, and not one of the runtime's, which would fit that type too. */
type VueKey<T> = VueInjectionKey<T> & InjectionKey<never>;
