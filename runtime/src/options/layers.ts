// A component's options as Vue orders them: what it extends, then its mixins, then its own.
import { isArray, isPlainObject } from '@vue/shared';
import { warn } from '../core/errors';
import { componentOptions } from '../core/observer';
import type { AnyFunction, Data, Loose } from '../core/types';

/** The options of a mixin, which may also be a component. Its template counts as its `render`. */
function optionsOf(source: Loose): Data {
  const type = componentOptions(source);
  if (!type) return source;
  if (!type.options) warn(`${type.name} has no options any more, so nothing can be inherited from it.`);
  const { body } = type;
  return { ...(body && type.options && { render: (instance: Data) => body(instance.$props) }), ...type.options };
}

export function layersOf(source: Loose): Data[] {
  if (!source) return [];
  const options = optionsOf(source);
  return [...[options.extends, ...(options.mixins ?? [])].flatMap(layersOf), options];
}

/** An option that holds names, as one object in which a later layer wins. */
export function entriesOf(layers: Data[], option: string): Data {
  const asObject = (value: Loose) => (isArray(value) ? Object.fromEntries(value.map((name) => [name, null])) : value);
  return Object.assign({}, ...layers.map((layer) => asObject(layer[option])));
}

/** Every layer's hook runs, but one that two layers share runs once. */
export const hooksOf = (layers: Data[], name: string): AnyFunction[] => [
  ...new Set(layers.flatMap((layer) => layer[name] ?? [])),
];

/** What `$options` shows. */
export function mergedOptions(layers: Data[], strategies: Record<string, AnyFunction> = {}): Data {
  const merged: Data = {};
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer)) {
      const isTable = /^(components|directives|methods|computed|props)$/.test(name) && isPlainObject(value);
      if (Object.hasOwn(strategies, name)) merged[name] = strategies[name](merged[name], value);
      else merged[name] = isTable ? { ...merged[name], ...value } : value;
    }
  }
  return merged;
}
