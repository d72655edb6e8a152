import { shallowReactive, toRaw } from '@vue/reactivity';
import { camelize, isOn, looseToNumber } from '@vue/shared';
import { createElement } from 'react';
import { callGuarded } from '../core/errors';
import type { Instance, ObserverOptions } from '../core/instance';
import type { AnyFunction, Data } from '../core/types';
import { callAll } from '../dom/listen';
import { Lazy } from './lazy';
import { fold, isAlwaysInherited, isSlotProp, modifiersProp, slotProp } from './names';

/** What a component has said about its props. */
export interface PropRules {
  /** Declared names by their folded spelling. Absent where the component has not listed them. */
  declared?: Map<string, string>;
  /** Listeners for declared events, folded. */
  emitted: Set<string>;
  /** Give a prop its default or its Boolean value. They run in order, on the props so far. */
  resolvers?: Map<string, (props: Data) => unknown>;
}

const sharedRules = new WeakMap<ObserverOptions, PropRules>();

function rulesOf(options: ObserverOptions) {
  if (!sharedRules.has(options)) {
    sharedRules.set(options, {
      declared: options.props && new Map(options.props.map((name) => [fold(name), name])),
      emitted: new Set(options.emits?.map((event) => fold(isOn(event) ? event : `on${event}`))),
    });
  }
  return sharedRules.get(options)!;
}

export function initProps(instance: Instance, given: Data): void {
  instance.rules = rulesOf(instance.type);
  instance.given = given;
  assignProps(instance);
  instance.props = shallowReactive(instance.props);
}

/** Takes in the props of a new render, and says whether the component could tell the difference. */
export function updateProps(instance: Instance, given: Data): boolean {
  if (given === instance.given) return false;
  instance.given = given;
  return assignProps(instance);
}

/** Whether a key of `instance.props` is an attribute: neither a declared prop or event, nor a slot. */
export function isAttribute(instance: Instance, key: string): boolean {
  return !isDeclared(instance, key) && !isSlotProp(key) && !instance.rules!.emitted.has(fold(key));
}

export const isDeclared = ({ rules }: Instance, key: string): boolean =>
  rules?.declared?.get(fold(key)) === key || !!rules?.resolvers?.has(key);

function propName({ declared }: PropRules, key: string) {
  if (key === 'className') return declared?.has('class') ? 'class' : key;
  if (declared) return declared.get(fold(key)) ?? key;
  return /^(data|aria)-/.test(key) ? key : camelize(key);
}

export function assignProps(instance: Instance): boolean {
  const { given, props } = instance;
  const rules = instance.rules!;
  const raw = toRaw(props);
  const next: Data = {};

  for (const key in given) {
    const value = given[key];
    if (key === 'ref') continue;
    if (isOn(key) && (typeof value === 'function' || Array.isArray(value))) {
      const base = key.replace(/Once$/, '');
      const isEvent = !rules.declared || rules.declared.has(fold(base)) || rules.emitted.has(fold(base));
      const name = propName(rules, isEvent ? base : key);
      next[name] = trampolines.has(raw[name]) ? raw[name] : createTrampoline(instance, isEvent ? base : key);
    } else next[propName(rules, key)] = value;
  }
  for (const name in given.slots) {
    const slot = given.slots[name];
    if (typeof slot === 'function')
      next[slotProp(name)] ??= name === 'default' ? createElement(Lazy, null, slot) : slot;
  }
  rules.resolvers?.forEach((resolve, name) => (next[name] = resolve(next)));
  // `toRefs(props)` needs the keys of absent props too.
  rules.declared?.forEach((name) => name in next || (next[name] = undefined));

  let changed = false;
  for (const key of Object.getOwnPropertyNames(raw)) if (!(key in next)) changed = delete props[key];
  for (const key in next) {
    const isNew = !(key in raw);
    if (isNew || !Object.is(raw[key], next[key])) {
      props[key] = next[key];
      changed = true;
    }
    if (isNew && !isListed(instance, key)) Object.defineProperty(raw, key, { enumerable: false });
  }
  return changed;
}

/** Spreading or listing `props` gives what it does in Vue: no attributes, listeners or slots. */
export function isListed(instance: Instance, key: string): boolean {
  return instance.rules!.declared ? isDeclared(instance, key) : !isAlwaysInherited(key);
}

const trampolines = new WeakSet<AnyFunction>();

/** A listener of fixed identity that calls the latest one, so a parent's new closure causes no render. */
function createTrampoline(instance: Instance, key: string) {
  const model = /^onUpdate(.)(.*)/.exec(key);
  let hasFired = false;

  function trampoline(...args: unknown[]) {
    const { given } = instance;
    const modifiers = model && given[modifiersProp(model[1].toLowerCase() + model[2])];
    if (modifiers?.trim) args = args.map((arg) => (typeof arg === 'string' ? arg.trim() : arg));
    if (modifiers?.number) args = args.map(looseToNumber);
    const once = !hasFired && !(`${key}Once` in toRaw(instance.props)) && given[`${key}Once`];
    if (once) hasFired = true;
    const handlers = [given[key], once];
    if (!instance.rules!.emitted.has(fold(key))) return callAll(handlers, args);
    if (!instance.isUnmounted) return callGuarded(callAll, instance, 'component event handler', [handlers, args]);
  }

  trampolines.add(trampoline);
  const get = () => Math.max(...[instance.given[key]].flat().map((handler) => handler?.length ?? 0));
  return Object.defineProperty(trampoline, 'length', { get });
}
