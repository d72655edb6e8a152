// What a router needs from a history, and the one that lives in memory.

export type HistoryStateValue = string | number | boolean | null | undefined | HistoryState | HistoryStateValue[];
export interface HistoryState {
  [key: string]: HistoryStateValue;
}

export interface HistoryMove {
  /** How many entries away the new one is; 0 when that is unknown. */
  delta: number;
  type: 'pop';
  direction: 'back' | 'forward' | '';
}

export type HistoryListener = (to: string, from: string, move: HistoryMove) => void;

/** Locations are a path with query and hash, without the base. */
export interface RouterHistory {
  readonly base: string;
  readonly location: string;
  readonly state: HistoryState;
  push(to: string, state?: HistoryState): void;
  replace(to: string, state?: HistoryState): void;
  go(delta: number, notify?: boolean): void;
  /** Hears of moves between entries, and not of `push` or `replace`. */
  listen(listener: HistoryListener): () => void;
  createHref(location: string): string;
  destroy(): void;
}

export function moveBy(delta: number): HistoryMove {
  return { delta, type: 'pop', direction: delta < 0 ? 'back' : delta > 0 ? 'forward' : '' };
}

/** A leading slash and no trailing one. Without a base, the page's `<base>` gives it. */
export function normalizeBase(base: string | undefined): string {
  const declared = typeof document === 'undefined' ? '' : document.querySelector('base')?.getAttribute('href');
  const path = base || declared?.replace(/^\w+:\/\/[^/]+/, '') || '/';
  return (/^[/#]/.test(path) ? path : `/${path}`).replace(/\/$/, '');
}

/** With a hash in the base, a link needs only what follows it. */
export const hrefFor = (base: string, location: string): string =>
  base.slice(Math.max(base.indexOf('#'), 0)) + location;

/** A history that leaves the address bar alone. */
export function createMemoryHistory(basePath?: string): RouterHistory {
  const base = normalizeBase(basePath);
  const listeners = new Set<HistoryListener>();
  let entries: { location: string; state: HistoryState }[] = [{ location: '', state: {} }];
  let position = 0;

  return {
    base,
    get location() {
      return entries[position].location;
    },
    get state() {
      return entries[position].state;
    },
    push(location, state = {}) {
      entries.splice(++position, Infinity, { location, state });
    },
    replace(location, state = {}) {
      entries.splice(position, Infinity, { location, state });
    },
    go(delta, notify = true) {
      const from = entries[position].location;
      position = Math.min(Math.max(position + delta, 0), entries.length - 1);
      if (notify) listeners.forEach((listener) => listener(entries[position].location, from, moveBy(delta)));
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    createHref: (location) => hrefFor(base, location),
    destroy() {
      listeners.clear();
      entries = [{ location: '', state: {} }];
      position = 0;
    },
  };
}
