// Vue keeps its current instance to itself. It does let other copies of Vue hear of changes and make them, through a
// global list of setters, and the bridge joins that list.
import { getCurrentInstance, type ComponentInternalInstance } from 'vue';
import type { Data } from '../../core/types';

/** With the members that Vue's declarations leave out. */
export type VueInstance = ComponentInternalInstance & Data;

type Setter = (instance: VueInstance | null) => void;

let current: VueInstance | null = null;

const setters = (): Setter[] => (globalThis as Data).__VUE_INSTANCE_SETTERS__;

export function followCurrentInstance(listener: Setter): void {
  current = getCurrentInstance();
  setters().push((instance) => listener((current = instance)));
}

/** Makes an instance current, and returns the way back. */
export function setCurrentInstance(instance: VueInstance | null): () => void {
  const outer = current;
  for (const set of setters()) set(instance);
  return () => setters().forEach((set) => set(outer));
}

export function withCurrentInstance<T>(instance: VueInstance | null, run: () => T): T {
  const leave = setCurrentInstance(instance);
  try {
    return run();
  } finally {
    leave();
  }
}
