// Runs option objects on an instance, for mixins and for components that other components extend.
import { computed, reactive, toRef } from '@vue/reactivity';
import { camelize, isFunction, isObject, isString } from '@vue/shared';
import { declareEvent, declareProps } from '../component/declare-props';
import { describeInstance } from '../component/instance-api';
import type { ComponentPublicInstance } from '../component/public-instance';
import { callGuarded } from '../core/errors';
import { inject, provide } from '../core/inject';
import { runInInstance, type HookName, type Instance } from '../core/instance';
import type { Data, Loose } from '../core/types';
import { entriesOf, hooksOf, layersOf, mergedOptions } from './layers';

const HOOKS: HookName[] = [
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'errorCaptured',
  'beforeUnmount',
  'unmounted',
];

/** The steps run once each and in this order, but for `add` and `begin`, which also follow the app's own mixins. */
export class AppliedOptions {
  readonly layers: Data[] = [];
  private readonly members: Data;
  private readonly self: ComponentPublicInstance;
  private readonly ownType: Data;
  private begun = 0;
  isObserved = false;
  private isCreated = false;

  constructor(private readonly instance: Instance) {
    this.members = instance.members ??= Object.create(null);
    this.self = describeInstance(instance).proxy;
    this.ownType = instance.type;
  }

  /** Declares the props and events of more options. With `isComplete`, the component has no others. */
  add(sources: unknown[], isComplete: boolean): void {
    const { instance } = this;
    const layers = sources.flatMap(layersOf);
    this.layers.push(...layers);
    const strategies = instance.app?.config.optionMergeStrategies;
    const { name } = this.ownType;
    instance.type = { ...mergedOptions([...this.layers, this.ownType]), name };
    for (const option in strategies) instance.type[option] = this.mergeCustom(option, strategies);

    const events = Object.keys(entriesOf(layers, 'emits'));
    for (const event of events) declareEvent(instance, event);
    const props = Object.entries(entriesOf(layers, 'props')).filter(
      ([prop]) => !instance.rules?.isDeclared(camelize(prop)),
    );
    if (isComplete || props.length) declareProps(instance, Object.fromEntries(props), isComplete);
  }

  private mergeCustom(option: string, strategies: Data): unknown {
    const layers = this.ownType.options ? this.layers : [...this.layers, this.ownType];
    const present = layers.filter((layer) => option in layer).map((layer) => ({ [option]: layer[option] }));
    return mergedOptions(present, strategies)[option];
  }

  /** What `data` may read: injections and methods. */
  begin(): void {
    const layers = this.layers.slice(this.begun);
    this.begun = this.layers.length;
    this.call(layers, 'beforeCreate');
    for (const [name, given] of Object.entries(entriesOf(layers, 'inject'))) {
      const { from = name, default: fallback }: Data = isObject(given) ? given : { from: given ?? name };
      this.define(name, inject(from, isFunction(fallback) ? fallback.bind(this.self) : fallback, true));
    }
    for (const [name, method] of Object.entries(entriesOf(layers, 'methods'))) {
      if (isFunction(method)) this.define(name, method.bind(this.self));
    }
  }

  /** State, watchers, provided values and hooks. `own` members hide inherited ones. */
  observe(own: Data = {}): void {
    const { self, layers, members } = this;
    this.isObserved = true;
    Object.assign(members, own);
    const results = layers.map(({ data }) => data?.call(self, self));
    const data = reactive(results.length === 1 && !own.$data ? (results[0] ?? {}) : Object.assign({}, ...results));
    for (const [name, source] of Object.entries(entriesOf(layers, 'computed'))) {
      const { get, set } = isFunction(source) ? { get: source, set: undefined } : source;
      const read = () => get?.call(self, self);
      this.define(name, set ? computed({ get: read, set: set.bind(self) }) : computed(read));
    }
    for (const name in data) members[name] = toRef(data, name);
    for (const name in own.$data) data[name] = toRef(own.$data, name);
    Object.assign(members, own, { $data: data });

    for (const path in entriesOf(layers, 'watch')) {
      const handlers = new Set(layers.flatMap(({ watch }) => watch?.[path] ?? []));
      for (const handler of handlers) this.watch(path, handler);
    }
    for (const { provide: given } of layers) {
      const values = (isFunction(given) ? given.call(self) : given) ?? {};
      for (const key of Reflect.ownKeys(values)) provide(key as string, values[key]);
    }
    for (const name of HOOKS) {
      for (const hook of hooksOf(layers, name)) (this.instance.hooks[name] ??= []).push(hook.bind(self));
    }
  }

  create(): void {
    if (this.isCreated) return;
    this.isCreated = true;
    this.call(this.layers, 'created');
  }

  /** A prop hides every other kind of member but data. */
  private define(name: string, value: unknown): void {
    if (!this.instance.rules?.isDeclared(name)) this.members[name] = value;
  }

  private watch(path: string, given: Loose): void {
    const { handler, ...options }: Data = isObject(given) ? given : { handler: given };
    const callback = isString(handler) ? this.self[handler] : handler;
    if (isFunction(callback)) this.self.$watch(path, callback, options);
  }

  private call(layers: Data[], name: string): void {
    for (const hook of hooksOf(layers, name)) callGuarded(hook.bind(this.self), this.instance, `${name} hook`);
  }
}

export const appliedOptions = (instance: Instance): AppliedOptions =>
  (instance.options ??= new AppliedOptions(instance));

const NEEDS_OBSERVING = ['data', 'computed', 'watch', 'provide', 'created', ...HOOKS];

/** Starts the app's mixins before a component's body. A body that knows nothing of options leaves the rest to a hook. */
export function applyAppMixins(instance: Instance): void {
  if (instance.options) return;
  const options = appliedOptions(instance);
  runInInstance(instance, () => {
    options.add(instance.app!.mixins, false);
    options.begin();
  });
  if (!options.layers.some((layer) => NEEDS_OBSERVING.some((name) => layer[name]))) return;
  const hooks = (instance.hooks.beforeMount ??= []);
  hooks.push(() => {
    if (options.isObserved) return;
    const known = hooks.length;
    options.observe();
    options.create();
    for (const hook of hooks.slice(known)) hook();
  });
}
