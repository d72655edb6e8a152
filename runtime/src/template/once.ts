import { pauseTracking, resetTracking } from '@vue/reactivity';
import { useRef } from 'react';

type Once = <T>(id: unknown, render: () => T, deps?: readonly unknown[]) => T;
type Cache = Map<unknown, { output: unknown; deps?: readonly unknown[] }>;

/** `v-once` and `v-memo`: the function it returns keeps the output under each id, for good or until `deps` change. */
export function useOnce(): Once {
  const caches = useRef<{ kept: Cache; recent: Cache }>(null);
  const { kept, recent: earlier } = (caches.current ??= { kept: new Map(), recent: new Map() });
  // A memo that one render did not use is dropped, or a long list would keep every row that it ever had.
  const recent: Cache = (caches.current.recent = new Map());

  return <T>(id: unknown, render: () => T, deps?: readonly unknown[]) => {
    let entry = deps ? (recent.get(id) ?? earlier.get(id)) : kept.get(id);
    const known = entry?.deps;
    if (!entry || (deps && (deps.length !== known?.length || deps.some((dep, at) => !Object.is(dep, known[at]))))) {
      if (!deps) pauseTracking();
      try {
        entry = { output: render(), deps };
      } finally {
        if (!deps) resetTracking();
      }
    }
    (deps ? recent : kept).set(id, entry);
    return entry.output as T;
  };
}
