import type { Data } from '../core/types';

/** A read-only object whose keys and values are looked up at each access, so that reading it is tracked. */
export function liveObject(keys: () => string[], read: (key: string) => unknown, has: (key: string) => boolean): Data {
  const isOwn = (key: string | symbol): key is string => typeof key === 'string' && has(key);
  return new Proxy<Data>(
    {},
    {
      get: (target, key) => (isOwn(key) ? read(key) : Reflect.get(target, key)),
      has: (_, key) => isOwn(key),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) =>
        isOwn(key) ? { value: read(key), enumerable: true, configurable: true } : undefined,
    },
  );
}
