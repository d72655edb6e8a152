import { shallowReactive, toRaw } from '@vue/reactivity';
import { camelize, isFunction, isOn, looseToNumber } from '@vue/shared';
import { createElement } from 'react';
import { callGuarded } from '../core/errors';
import type { Instance } from '../core/instance';
import type { Data } from '../core/types';
import { callAll, longestLength } from './combine-props';
import { Lazy } from './lazy';
import { isAlwaysInherited, modifiersProp, slotProp } from './names';

/** Takes in the props of a render, and says whether the component could tell the difference. */
export function assignProps(instance: Instance, given: Data): boolean {
  const { props, rules } = instance;
  const raw = toRaw(props);
  const next: Data = {};
  instance.given = given;

  for (const key in given) {
    if (key === 'ref') continue;
    const value = given[key];
    const isListener = isOn(key) && (typeof value === 'function' || (Array.isArray(value) && value.some(isFunction)));
    const base = isListener && key.endsWith('Once') ? key.slice(0, -4) : key;
    const name = rules?.nameFor(key) ?? (/^(data|aria)-/.test(key) ? key : camelize(base));
    if (!isListener) next[name] = value;
    else next[name] = raw[name]?.owner === instance ? raw[name] : createTrampoline(instance, name === key ? key : base);
  }
  for (const name in given.slots) {
    const slot = given.slots[name];
    if (typeof slot === 'function')
      next[slotProp(name)] ??= name === 'default' ? createElement(Lazy, null, slot) : slot;
  }
  rules?.complete(next);

  let changed = false;
  for (const key of Object.getOwnPropertyNames(raw)) if (!(key in next)) changed = delete props[key];
  for (const key in next) {
    const isNew = !(key in raw);
    if (!isNew && Object.is(raw[key], next[key])) continue;
    props[key] = next[key];
    changed = true;
    if (!isNew || (rules?.isListed(key) ?? !isAlwaysInherited(key))) continue;
    Object.defineProperty(raw, key, { enumerable: false });
    instance.hasAttributes ||= rules?.isAttribute(key) ?? true;
  }
  if (props === raw) instance.props = shallowReactive(raw);
  return changed;
}

/** A listener of fixed identity that calls the latest one, so a parent's new closure causes no render. */
function createTrampoline(instance: Instance, key: string) {
  let hasFired = false;

  function trampoline(...args: unknown[]) {
    const { given } = instance;
    const model = /^onUpdate(.)(.*)/.exec(key);
    const modifiers = model && given[modifiersProp(model[1].toLowerCase() + model[2])];
    if (modifiers?.trim) args = args.map((arg) => (typeof arg === 'string' ? arg.trim() : arg));
    if (modifiers?.number) args = args.map(looseToNumber);
    const once = !hasFired && !(`${key}Once` in toRaw(instance.props)) && given[`${key}Once`];
    if (once) hasFired = true;
    const handlers = [given[key], once];
    if (!instance.rules?.isEmitted(key)) return callAll(handlers, args);
    if (!instance.isUnmounted) return callGuarded(callAll, instance, 'component event handler', [handlers, args]);
  }

  trampoline.owner = instance;
  const value = longestLength([instance.given[key]]);
  // Only a second parameter means anything, and redefining a function's length is slow.
  return value > 1 ? Object.defineProperty(trampoline, 'length', { value }) : trampoline;
}
