// A mixin in the Composition form: a composable, with the options that only declare things beside it.
import type { ShallowUnwrapRef } from '@vue/reactivity';
import type { EmitFn } from '../component/emit';
import { describeInstance } from '../component/instance-api';
import type { ComponentPropsOptions, ExtractPropTypes } from '../component/prop-types';
import type { ComponentPublicInstance } from '../component/public-instance';
import type { Slots } from '../component/slots';
import { provide } from '../core/inject';
import type { Instance } from '../core/instance';
import type { AnyFunction, Data, Loose } from '../core/types';
import { watch } from '../core/watch';
import type { Inheritable, MembersOf } from './types';

export const COMPOSABLE = /* @__PURE__ */ Symbol();

export interface MixinContext<Props = unknown, Inherited = unknown> {
  /** All props of the component. */
  props: Props & Data;
  attrs: Data;
  slots: Slots;
  emit: EmitFn<Loose>;
  /** The component, for the members that it or another mixin supplies or overrides. */
  instance: Inherited & ComponentPublicInstance;
  /** Like `provide` and `onCreated`, it waits until the component has declared its own members. */
  watch: typeof watch;
  provide: typeof provide;
  onCreated(hook: () => unknown): void;
}

export type ComposedMixin<Members = unknown> = Inheritable<Members> & { [COMPOSABLE]: AnyFunction };

/** The result serves wherever an object of options did: in `useInherited`, `app.mixin`, `mixins` and `extends`. */
export function defineMixin<State, const P extends ComponentPropsOptions = [], Mixins = Loose, Base = Loose>(
  composable: (context: MixinContext<ExtractPropTypes<P>, MembersOf<Mixins> & MembersOf<Base>>) => State,
  options?: { props?: P; mixins?: Mixins[]; extends?: Base; [option: string]: unknown } & ThisType<Loose>,
): { props: P } & Data &
  ComposedMixin<
    (State extends object ? ShallowUnwrapRef<State> : unknown) &
      ExtractPropTypes<P> &
      MembersOf<Mixins> &
      MembersOf<Base>
  > {
  return { ...options, [COMPOSABLE]: composable } as Loose;
}

/** What a mixin's composable gave, and what it left for later. */
export interface Composition {
  members: Data;
  hooks: Record<string, AnyFunction[]>;
  watchers: AnyFunction[];
  provisions: AnyFunction[];
}

export function compose(instance: Instance, composable: AnyFunction): Composition {
  const { props, attrs, slots, emit, proxy } = describeInstance(instance);
  const made: Composition = { members: {}, hooks: { created: [] }, watchers: [], provisions: [] };
  let isRunning = true;
  const deferring =
    (act: AnyFunction, queue: AnyFunction[]) =>
    (...args: unknown[]) =>
      isRunning ? void queue.push(() => act(...args)) : act(...args);

  const hooks: Composition['hooks'] = instance.hooks;
  const counts = new Map(Object.entries(hooks).map(([name, list]) => [name, list.length]));
  const context = {
    props,
    attrs,
    slots,
    emit,
    instance: proxy,
    watch: deferring(watch, made.watchers),
    provide: deferring(provide, made.provisions),
    onCreated: (hook: AnyFunction) => void made.hooks.created.push(hook),
  };
  made.members = composable(context) ?? {};
  isRunning = false;
  // They go back in the order of the layers, among the hooks of mixins that are objects.
  for (const name in hooks) made.hooks[name] = hooks[name].splice(counts.get(name) ?? 0);
  return made;
}
