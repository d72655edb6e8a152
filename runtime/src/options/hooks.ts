// What components that were written with the Options API need beyond the other hooks.
import { toRef } from '@vue/reactivity';
import { describeInstance } from '../component/instance-api';
import type { ComponentPublicInstance } from '../component/public-instance';
import { callGuarded } from '../core/errors';
import { active, runInInstance, type Instance } from '../core/instance';
import { componentOptions } from '../core/observer';
import { useSetup } from '../core/setup';
import type { AnyFunction, Data, Loose } from '../core/types';
import { appliedOptions } from './applied-options';
import type { Inherited, MembersOf, Mixin } from './types';

/** Gives the component the props, events, injections and methods of some mixins, and returns its instance. */
export function useMixins<Mixins extends Mixin[]>(
  ...mixins: Mixins
): MembersOf<Mixins[number]> & ComponentPublicInstance {
  return useSetup((): Loose => {
    const options = appliedOptions(active.setup!);
    // An heir that renders this component's template has merged them already, below its own.
    if (!options.isStarted) {
      options.add(mixins, false);
      options.begin();
    }
    return describeInstance(active.setup!).proxy;
  });
}

/**
 * Starts some mixins, and returns their state as refs and their methods. The template of a base component calls it
 * too, when an heir that has started them already renders that template.
 */
export function useInherited<Mixins extends Mixin[]>(...mixins: Mixins): Inherited<MembersOf<Mixins[number]>> {
  return useSetup((): Loose => {
    const options = appliedOptions(active.setup!);
    if (!options.isStarted) {
      options.add(mixins, false);
      options.begin();
      options.start();
    }
    const { props } = active.setup!;
    // An heir may have put a prop in the place of a computed value.
    const fromProps = Object.fromEntries(Object.keys(props).map((name) => [name, toRef(props, name)]));
    return { ...fromProps, ...options.members, $props: props };
  });
}

/** Shows the component's own members to its mixins, whose watchers then start. After `useMixins`, so do their state and hooks. */
export function useMembers(members: () => object = () => ({})): void {
  useSetup(() => appliedOptions(active.setup!).observe(members()));
}

/** Runs once, before the first render and after the `created` hooks of mixins. An error does not stop the render. */
export function useCreated(hook?: () => unknown): void {
  useSetup(() => {
    const instance = active.setup!;
    if (instance.options?.isStarted) {
      instance.options.observe();
      instance.options.create();
    }
    if (hook) callGuarded(hook, instance, 'created hook');
  });
}

/** Sets an instance up from its whole options, and gives the function that renders it. */
export function runOptions(instance: Instance, source: Data): AnyFunction | Promise<AnyFunction> {
  const options = appliedOptions(instance);
  options.add([source], true);
  const { props, attrs, slots, emit, proxy } = describeInstance(instance);
  const expose = (members: Data = {}) => void (instance.exposed = members);

  function finish(result: Loose): AnyFunction {
    const state = typeof result === 'function' ? {} : { ...result };
    instance.setupState = state;
    Object.assign(instance.members!, state);
    options.begin();
    options.observe(state);
    options.create();
    const render = options.layers.findLast((layer) => layer.render)?.render;
    return typeof result === 'function' ? result : () => render?.call(proxy, proxy);
  }
  const result = source.setup?.(props, { attrs, slots, emit, expose });
  return result instanceof Promise
    ? result.then((state) => runInInstance(instance, () => finish(state)))
    : finish(result);
}

/** Runs a whole options object, and returns the instance. A component that extends this one has run it already. */
export function useOptions<Source extends Mixin>(source: Source): MembersOf<Source> & ComponentPublicInstance {
  return useSetup((): Loose => {
    const instance = active.setup!;
    if (!instance.options?.isObserved) void runOptions(instance, componentOptions(source)?.options ?? source);
    return describeInstance(instance).proxy;
  });
}
