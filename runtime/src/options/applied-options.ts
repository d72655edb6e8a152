// Merges mixins, in either form, and whole objects of options on an instance.
import { computed, reactive, toRef } from '@vue/reactivity';
import { camelize, isFunction, isObject, isString } from '@vue/shared';
import { declareEvent, declareProps } from '../component/declare-props';
import { describeInstance } from '../component/instance-api';
import type { ComponentPublicInstance } from '../component/public-instance';
import { callGuarded } from '../core/errors';
import { inject, provide } from '../core/inject';
import { runInInstance, type HookName, type Instance } from '../core/instance';
import type { AnyFunction, Data, Loose } from '../core/types';
import { COMPOSABLE, compose, type Composition } from './define-mixin';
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
  readonly members: Data;
  private readonly compositions = new Map<AnyFunction, Composition>();
  private readonly self: ComponentPublicInstance;
  private readonly ownType: Data;
  private begun = 0;
  isStarted = false;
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
    const first = this.begun;
    const layers = this.layers.slice(first);
    this.begun = this.layers.length;
    this.call(layers, 'beforeCreate');
    for (const [name, given] of Object.entries(entriesOf(layers, 'inject'))) {
      const { from = name, default: fallback }: Data = isObject(given) ? given : { from: given ?? name };
      this.define(name, inject(from, isFunction(fallback) ? fallback.bind(this.self) : fallback, true));
    }
    for (const [name, method] of Object.entries(entriesOf(layers, 'methods'))) {
      if (isFunction(method)) this.define(name, method.bind(this.self));
    }
    layers.forEach((layer, index) => (this.layers[first + index] = this.compose(layer, layers.slice(index + 1))));
  }

  private compositionOf(layer: Loose): Composition | undefined {
    return this.compositions.get(layer[COMPOSABLE]);
  }

  /** Runs a layer's composable, once however many mixins share it. `later` are the layers that may override it. */
  private compose(layer: Loose, later: Data[]): Data {
    if (!layer[COMPOSABLE]) return layer;
    const made = this.compositionOf(layer) ?? compose(this.instance, layer[COMPOSABLE]);
    this.compositions.set(layer[COMPOSABLE], made);
    const overridden = { ...entriesOf(later, 'inject'), ...entriesOf(later, 'methods') };
    for (const name in made.members) if (!Object.hasOwn(overridden, name)) this.define(name, made.members[name]);
    return { ...layer, ...made.hooks };
  }

  /** Whether the last layer to declare a name is a composable. `tables` holds what each layer of options declares. */
  private isComposed(name: string, tables: (Data | undefined)[]): boolean {
    const declares = (layer: Data, index: number) =>
      Object.hasOwn(this.compositionOf(layer)?.members ?? tables[index] ?? {}, name);
    return Boolean(this.compositionOf(this.layers.findLast(declares) ?? {}));
  }

  /** State and hooks. `own` members hide inherited ones. */
  start(own: Data = {}): void {
    const { self, layers, members } = this;
    Object.assign(members, own);
    if (this.isStarted) return;
    this.isStarted = true;
    const results = layers.map(({ data }) => data?.call(self, self));
    const data = reactive(results.length === 1 && !own.$data ? (results[0] ?? {}) : Object.assign({}, ...results));
    const getters = layers.map((layer) => layer.computed);
    for (const [name, source] of Object.entries(entriesOf(layers, 'computed'))) {
      if (this.isComposed(name, getters)) continue;
      const { get, set } = isFunction(source) ? { get: source, set: undefined } : source;
      const read = () => get?.call(self, self);
      this.define(name, set ? computed({ get: read, set: set.bind(self) }) : computed(read));
    }
    for (const name in data) if (!this.isComposed(name, results)) members[name] = toRef(data, name);
    for (const name in own.$data) data[name] = toRef(own.$data, name);
    Object.assign(members, own, { $data: data });
    for (const name of HOOKS) {
      for (const hook of hooksOf(layers, name)) (this.instance.hooks[name] ??= []).push(hook.bind(self));
    }
  }

  /** Watchers and provided values, which may read any member. */
  observe(own: Data = {}): void {
    if (this.isObserved) return;
    const { self, layers } = this;
    this.isObserved = true;
    this.start(own);
    const watched = new Set<string>();
    for (const layer of layers) {
      for (const watcher of this.compositionOf(layer)?.watchers.splice(0) ?? []) watcher();
      for (const path in layer.watch) {
        if (watched.has(path)) continue;
        watched.add(path);
        const handlers = new Set(layers.flatMap(({ watch }) => watch?.[path] ?? []));
        for (const handler of handlers) this.watch(path, handler);
      }
    }
    for (const layer of layers) {
      for (const provision of this.compositionOf(layer)?.provisions ?? []) provision();
      const values = (isFunction(layer.provide) ? layer.provide.call(self) : layer.provide) ?? {};
      for (const key of Reflect.ownKeys(values)) provide(key as string, values[key]);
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
