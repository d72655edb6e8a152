// Moves a router from one location to the next: redirects, guards, the history entry, then scrolling.
import { shallowRef } from '@vue/reactivity';
import { NavigationFailure, NavigationFailureType } from './failures';
import { guardStages, type GlobalGuards, type Verdict } from './guards';
import type { HistoryMove, RouterHistory } from './history';
import { START_LOCATION, type Locations } from './locations';
import type { Scroller } from './scroll';
import type {
  NavigationErrorHandler,
  NavigationHookAfter,
  RouteLocationNormalized,
  RouteLocationObject,
  RouteLocationOptions,
  RouteLocationRaw,
  RouteLocationResolved,
} from './types';
import type { ViewRegistry } from './view-registry';

type Route = RouteLocationNormalized;
type Outcome = NavigationFailure | undefined;

/** Guards that redirect to each other would otherwise freeze the page. */
const MAX_REDIRECTS = 30;

export interface RouterHooks extends GlobalGuards {
  afterEach: NavigationHookAfter[];
  onError: NavigationErrorHandler[];
}

export interface NavigationParts {
  history: RouterHistory;
  locations: Locations;
  hooks: RouterHooks;
  views: ViewRegistry;
  scroller: Scroller;
  /** Lets guards inject what the app provides. */
  inApp<T>(run: () => T): T;
}

export class Navigation {
  readonly current = shallowRef(START_LOCATION);
  /** How the current location was reached, in React Router's words. */
  action: 'POP' | 'PUSH' | 'REPLACE' = 'POP';
  listening = true;
  /** The latest target; any other navigation under way has been overtaken. */
  private target = START_LOCATION;
  private stopListening?: () => void;
  private waiting: { resolve(): void; reject(reason: unknown): void }[] = [];

  constructor(private readonly parts: NavigationParts) {}

  resolve(to: RouteLocationRaw, from: Route = this.current.value): RouteLocationResolved {
    const route = this.parts.locations.resolve(to ?? {}, from);
    return { ...route, href: this.parts.history.createHref(route.fullPath) };
  }

  /** Not async, so that a target which cannot be resolved throws at the call. */
  push(raw: RouteLocationRaw, redirectedFrom?: Route, redirects = 0): Promise<Outcome> {
    const from = this.current.value;
    const to = (this.target = this.resolve(raw));
    const { replace, force, state }: RouteLocationOptions = typeof raw === 'string' ? {} : raw;
    if (redirects > MAX_REDIRECTS) {
      return this.fail(new Error(`The navigation to "${redirectedFrom?.fullPath}" redirects endlessly.`), to, from);
    }
    const follow = (next: RouteLocationObject, options?: RouteLocationOptions): Promise<Outcome> => {
      const merged = { replace, ...next, ...options, force, state: { ...state, ...next.state } };
      return this.push(merged, redirectedFrom ?? to, redirects + 1);
    };

    const redirect = this.redirectOf(to, from);
    if (redirect) return follow(redirect, { replace });
    to.redirectedFrom = redirectedFrom;

    if (!force && this.parts.locations.isSame(from, to)) {
      // A second click on a link to an anchor still scrolls there.
      this.scroll(from, from, null);
      return Promise.resolve().then(() => this.finish(to, from, this.failure('duplicated', to, from)));
    }
    return this.check(to, from).then(
      (verdict) => {
        if (verdict instanceof NavigationFailure) return this.finish(to, from, verdict);
        if (verdict !== undefined) return follow(this.parts.locations.toObject(verdict, this.current.value));
        if (this.target !== to) return this.finish(to, from, this.failure('cancelled', to, from));
        this.enter(to, from, { replace, state });
        return this.finish(to, from);
      },
      (error) => this.fail(error, to, from),
    );
  }

  isReady(): Promise<void> {
    if (this.current.value !== START_LOCATION) return Promise.resolve();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** When the last app that uses the router unmounts. */
  reset(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.current.value = this.target = START_LOCATION;
  }

  private failure(type: keyof typeof NavigationFailureType, to: Route, from: Route): NavigationFailure {
    return new NavigationFailure(NavigationFailureType[type], to, from);
  }

  private redirectOf(to: Route, from: Route): RouteLocationObject | undefined {
    const { redirect } = to.matched.at(-1) ?? {};
    if (!redirect) return undefined;
    const given = typeof redirect === 'function' ? redirect(to, from) : redirect;
    // A bare path keeps the query and hash.
    const isBarePath = typeof given === 'string' && !/[?#]/.test(given);
    const next = isBarePath ? { path: given } : this.parts.locations.toObject(given, this.current.value);
    const kept = { query: to.query, hash: to.hash };
    return next.path == null ? { ...kept, params: to.params, ...next } : { ...kept, ...next };
  }

  /** Runs the guards. Gives a failure, a place to go instead, or nothing if all agree. */
  private async check(to: Route, from: Route): Promise<NavigationFailure | Exclude<Verdict, false>> {
    const { hooks, views, inApp } = this.parts;
    for (const stage of guardStages(to, from, hooks, views)) {
      for (const check of stage) {
        // No guard runs inside the call of `push`.
        await undefined;
        const verdict = await inApp(check);
        if (verdict === false) return this.failure('aborted', to, from);
        if (verdict !== undefined) return verdict;
      }
      await undefined;
      if (this.target !== to) return this.failure('cancelled', to, from);
    }
    return undefined;
  }

  private enter(to: Route, from: Route, { replace, state }: RouteLocationOptions): void {
    const { history, scroller } = this.parts;
    const isFirst = from === START_LOCATION;
    const reloadedAt = isFirst ? scroller.positionOfEntry() : null;
    if (replace || isFirst) history.replace(to.fullPath, { scroll: reloadedAt && { ...reloadedAt }, ...state });
    else history.push(to.fullPath, state);
    this.action = isFirst ? 'POP' : replace ? 'REPLACE' : 'PUSH';
    this.current.value = to;
    this.scroll(to, from, reloadedAt);
  }

  private scroll(...args: Parameters<Scroller['scroll']>): void {
    const [to, from] = args;
    this.parts.scroller
      .scroll(...args)
      .catch((error) => this.fail(error, to, from))
      .catch(() => {});
  }

  private finish(to: Route, from: Route, failure?: NavigationFailure): Outcome {
    if (failure?.type !== NavigationFailureType.duplicated) this.settleWaiting(failure);
    for (const hook of this.parts.hooks.afterEach) this.parts.inApp(() => hook(to, from, failure));
    return failure;
  }

  private fail(error: unknown, to: Route, from: Route): Promise<never> {
    this.settleWaiting(error);
    const { onError } = this.parts.hooks;
    if (onError.length === 0) console.error(error);
    for (const handler of onError) handler(error, to, from);
    return Promise.reject(error);
  }

  private settleWaiting(reason?: unknown): void {
    // The navigation that overtook the first one will settle them.
    if (reason instanceof NavigationFailure && reason.type === NavigationFailureType.cancelled) return;
    this.stopListening ??= this.parts.history.listen((to, _from, move) => void (this.listening && this.pop(to, move)));
    for (const { resolve, reject } of this.waiting.splice(0)) {
      if (reason) reject(reason);
      else resolve();
    }
  }

  /** Back or forward: the URL has changed already, and must be put back if the navigation does not happen. */
  private async pop(location: string, { delta }: HistoryMove): Promise<void> {
    const { history, locations, scroller } = this.parts;
    const from = this.current.value;
    const to = this.resolve(location);
    const undo = (): void => history.go(delta ? -delta : -1, false);
    // Errors have gone to the handlers, and no caller waits for these.
    const ignore = (): undefined => undefined;

    const redirect = this.redirectOf(to, from);
    if (redirect) return void this.push({ ...redirect, replace: true, force: true }, to).catch(ignore);

    this.target = to;
    scroller.remember(from, delta);
    let verdict: Awaited<ReturnType<Navigation['check']>>;
    try {
      verdict = await this.check(to, from);
    } catch (error) {
      if (delta) undo();
      return this.fail(error, to, from).catch(ignore);
    }

    if (verdict instanceof NavigationFailure) {
      if (verdict.type === NavigationFailureType.aborted) undo();
      this.finish(to, from, verdict);
    } else if (verdict !== undefined) {
      const failure = await this.push({ ...locations.toObject(verdict, from), force: true }, to).catch(ignore);
      if (failure?.type === NavigationFailureType.aborted && !delta) undo();
    } else {
      this.action = 'POP';
      this.current.value = to;
      this.scroll(to, from, scroller.recall(to));
      this.finish(to, from);
    }
  }
}
