// The browser's history. Entries carry `back`, `current`, `forward` and `position`, because apps read them.
import { hrefFor, moveBy, normalizeBase, type HistoryListener, type HistoryState, type RouterHistory } from './history';

/** Keeps the location in the URL's path. */
export function createWebHistory(basePath?: string): RouterHistory {
  const base = normalizeBase(basePath);
  const listeners = new Set<HistoryListener>();
  const lifetime = new AbortController();
  let current = readLocation(base);
  let state: HistoryState = history.state;
  /** The entry that a silent `go` started from. */
  let silentlyLeaving: string | undefined;

  function write(method: 'pushState' | 'replaceState', to: string, next: HistoryState): void {
    const url = urlFor(base, to);
    try {
      history[method](next, '', url);
    } catch (error) {
      // Safari limits the rate of these calls, and a state may not be cloneable. A page load still gets there.
      console.warn('The history entry could not be written.', error);
      location[method === 'pushState' ? 'assign' : 'replace'](url);
    }
    [current, state] = [to, next];
  }

  function replace(to: string, extra?: HistoryState): void {
    const { back = null, forward = null, position = history.length - 1 } = state ?? {};
    const place = { back, current: to, forward, replaced: true, scroll: null };
    write('replaceState', to, { ...history.state, ...place, ...extra, position });
  }

  function push(to: string, extra?: HistoryState): void {
    const from = current;
    write('replaceState', from, { ...state, ...history.state, forward: to, scroll: pageScroll() });
    const position = Number(state.position) + 1;
    write('pushState', to, {
      back: from,
      current: to,
      forward: null,
      position,
      replaced: false,
      scroll: null,
      ...extra,
    });
  }

  function onPopState(event: PopStateEvent): void {
    const [from, to] = [current, readLocation(base)];
    // An edited hash or a plain anchor makes an entry that has no state yet.
    const delta = event.state ? event.state.position - Number(state.position) : 0;
    if (event.state) [current, state] = [to, event.state];
    else replace(to);

    const silent = silentlyLeaving === from;
    silentlyLeaving = undefined;
    if (!silent) listeners.forEach((listener) => listener(to, from, moveBy(delta)));
  }

  /** For `scrollBehavior` after a reload. */
  function rememberScroll(): void {
    if (document.visibilityState !== 'hidden' || !history.state) return;
    history.replaceState({ ...history.state, scroll: pageScroll() }, '');
  }

  if (state?.position === undefined) replace(current);
  window.addEventListener('popstate', onPopState, lifetime);
  window.addEventListener('pagehide', rememberScroll, lifetime);
  document.addEventListener('visibilitychange', rememberScroll, lifetime);

  return {
    base,
    get location() {
      return current;
    },
    get state() {
      return state;
    },
    push,
    replace,
    go(delta, notify = true) {
      if (!notify) silentlyLeaving = current;
      history.go(delta);
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    createHref: (to) => hrefFor(base, to),
    destroy() {
      listeners.clear();
      lifetime.abort();
    },
  };
}

/** Keeps the location after a `#`, so that the server needs no fallback page. */
export function createWebHashHistory(basePath?: string): RouterHistory {
  // A page opened from a file has no host, and no base can apply to it.
  const base = location.host ? basePath || location.pathname + location.search : '';
  return createWebHistory(base.includes('#') ? base : `${base}#`);
}

export const pageScroll = (): { left: number; top: number } => ({ left: window.scrollX, top: window.scrollY });

function readLocation(base: string): string {
  const { pathname, search, hash } = location;
  if (base.includes('#')) {
    const prefix = hrefFor(base, '');
    const rest = hash.slice(hash.startsWith(prefix) ? prefix.length : 1);
    return rest.startsWith('/') ? rest : `/${rest}`;
  }
  const inside = pathname.toLowerCase().startsWith(base.toLowerCase());
  return (inside ? pathname.slice(base.length) || '/' : pathname) + search + hash;
}

function urlFor(base: string, to: string): string {
  // Spelled out with its origin, a path that starts with "//" cannot name another host.
  if (!base.includes('#')) return `${location.protocol}//${location.host}${base}${to}`;
  // A bare hash would be resolved against the page's <base>.
  return location.host && document.querySelector('base') ? base + to : hrefFor(base, to);
}
