import { toRaw } from '@vue/reactivity';
import { isObject } from '@vue/shared';
import { createElement, type ReactNode } from 'react';
import { useAsyncSetup } from '../builtins/async/use-async-setup';
import { foreign } from '../core/foreign';
import { active, type ObserverOptions } from '../core/instance';
import { componentOptions, observer, type ExtraProps } from '../core/observer';
import { useSetup } from '../core/setup';
import type { AnyFunction, Data, Loose } from '../core/types';
import type { ComposedMixin } from '../options/define-mixin';
import { runOptions } from '../options/hooks';
import type { ComponentOptions, ComputedOptions, Inheritable, Listed, Members, MethodOptions } from '../options/types';
import { asDeclarations, declareProps } from './declare-props';
import type { EmitFn, EmitsOptions } from './emit';
import { getCurrentInstance } from './instance-api';
import { declared } from './prop-rules';
import type { ComponentPropsOptions, ExtractPublicPropTypes } from './prop-types';
import { toNode, type Slots } from './slots';

export interface SetupContext<E = Loose, S = Slots> {
  attrs: Data;
  slots: S;
  emit: EmitFn<E>;
  expose(members?: Data): void;
}

export interface FunctionalComponent<P = Data, E = Loose, S = Slots> {
  (props: P, context: Omit<SetupContext<E, S>, 'expose'>): Loose;
  props?: ComponentPropsOptions;
  emits?: EmitsOptions;
  inheritAttrs?: boolean;
  displayName?: string;
}

export type RenderFunction = () => Loose;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- code written for Vue passes them
export type DefineComponent<P = Data, _Bindings = unknown, _Data = unknown> = (props: P & ExtraProps) => ReactNode;

/** Anything that `h` and `Dynamic` can render, apart from a tag name. */
export type Component<P = Loose> = ((props: P, context: Loose) => Loose) | (new (props: P) => unknown) | Data;

function observerOptions({ props: _declaration, emits, ...options }: Data): ObserverOptions {
  return declared({
    ...options,
    name: options.name ?? '',
    emits: Array.isArray(emits) ? emits : Object.keys(emits ?? {}),
  });
}

function useRender(options: ComponentOptions): ReactNode {
  const made = useSetup(() => runOptions(active.setup!, options));
  // A set-up is asynchronous or not for life, so React's hooks keep their order.
  const render = made instanceof Promise ? useAsyncSetup(() => made) : made;
  return toNode(render?.());
}

/** A React component from a `setup` that returns a render function, or from options. */
export function defineComponent<P extends object = Data>(
  setup: (props: P, context: SetupContext) => RenderFunction | Promise<RenderFunction>,
  options?: ComponentOptions<ComponentPropsOptions>,
): DefineComponent<P>;
export function defineComponent<Members>(mixin: ComposedMixin<Members>): DefineComponent & Inheritable<Members>;
export function defineComponent<
  const P extends ComponentPropsOptions = [],
  const E extends EmitsOptions = Loose,
  B = unknown,
  D = unknown,
  C extends ComputedOptions = ComputedOptions,
  M extends MethodOptions = MethodOptions,
  Mixins = Loose,
  Base = Loose,
>(
  options: ComponentOptions<P, E, B, D, C, M, Mixins, Base>,
): DefineComponent<ExtractPublicPropTypes<P>> & Inheritable<Members<P, B, D, Listed<C>, Listed<M>, Mixins, Base>>;
export function defineComponent(source: Loose, extra?: Loose): Loose {
  if (componentOptions(source)) return source;
  const options = typeof source === 'function' ? { name: source.name, ...extra, setup: source } : source;
  return observer(() => useRender(options), observerOptions({ ...options, options, body: undefined }));
}

/** A React component from one of Vue's functional components. */
export function defineFunctional(render: FunctionalComponent): DefineComponent {
  const { props: declaration, emits, inheritAttrs, displayName: name = render.name } = render;
  return observer(() => {
    const instance = getCurrentInstance()!;
    useSetup(() => declaration && declareProps(instance, asDeclarations(declaration), true));
    // Without a declaration, all attributes are props as well.
    const output = render(declaration ? instance.props : instance.attrs, instance);
    if (!foreign.element?.(output)) return toNode(output);
    // It draws with Vue's own `h`, so Vue has to render it.
    instance.hasAttributes = false;
    return createElement(foreign.component!(render), instance.given);
  }, observerOptions({ name, emits, inheritAttrs }));
}

const converted = new WeakMap<object, AnyFunction>();

/** A function of just `props` is taken for a React component. Any other is one of Vue's functional components. */
const isFunctional = (source: Loose) =>
  !source.prototype?.isReactComponent && (source.length !== 1 || source.props || source.emits);

/** Makes a React component of Vue's options or functional component. Anything else is returned as it is. */
export function toComponent(given: Loose): Loose {
  const source = toRaw(given);
  const isOptions = isObject(source) && !source.$$typeof;
  // A kit's component may have nothing but props, where its parent reads the node and never renders it.
  if (isOptions && foreign.component) return foreign.component(source);
  const isVue =
    typeof source === 'function'
      ? isFunctional(source)
      : isOptions && (source.setup || source.render || source.extends || source.mixins);
  if (!isVue) return source;
  // `_rc` marks a template that Vue's `compile` has made a function of.
  if (foreign.component && source._rc) return foreign.component(source);
  if (!converted.has(source)) {
    converted.set(source, typeof source === 'function' ? defineFunctional(source) : defineComponent(source));
  }
  return converted.get(source);
}
