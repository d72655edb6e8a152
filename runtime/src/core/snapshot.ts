import { pauseTracking, resetTracking } from '@vue/reactivity';
import { useSetup } from './setup';
import type { Loose } from './types';

/** `useSetup` for a result that is destructured: each member keeps the value that it had when it was first read. */
export function useSnapshot<T>(setup: () => T): T {
  return useSetup(() => {
    const source: Loose = setup();
    return Object(source) === source ? remember(source) : source;
  });
}

function remember(source: Loose) {
  const memory = new Map<unknown, Loose>();

  function recall(key: unknown, read: () => unknown) {
    if (!memory.has(key)) {
      pauseTracking();
      try {
        memory.set(key, read());
      } finally {
        resetTracking();
      }
    }
    return memory.get(key);
  }

  // Item by item, because destructuring takes only as many as it needs.
  function* replay() {
    const iterator = recall(replay, () => source[Symbol.iterator]());
    for (let index = 0; ; index++) {
      const { done, value } = recall(index, () => iterator.next());
      if (done) return;
      yield value;
    }
  }

  return new Proxy(
    {},
    {
      get: (_, key) => (key === Symbol.iterator ? replay : recall(key, () => source[key])),
      ownKeys: () => recall(Object.keys, () => Object.keys(source)),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );
}
