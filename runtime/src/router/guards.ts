// Which guards a navigation must pass, in which order, and what a guard's answer means.
import { loadView } from './lazy-route';
import { originalOf } from './route-table';
import type {
  NavigationGuard,
  NavigationGuardNext,
  NavigationGuardNextCallback,
  NavigationGuardReturn,
  RouteLocationNormalized,
  RouteLocationRaw,
  RouteRecordNormalized,
} from './types';
import { optionGuardOf, type ViewRegistry } from './view-registry';

/** `false` refuses, a location redirects, and `undefined` lets the navigation go on. */
export type Verdict = false | RouteLocationRaw | undefined;
export type Check = () => Promise<Verdict>;

export interface GlobalGuards {
  beforeEach: NavigationGuard[];
  beforeResolve: NavigationGuard[];
}

/** Each stage is listed only when its turn comes, because earlier guards may add or remove later ones. */
export function* guardStages(
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
  global: GlobalGuards,
  views: ViewRegistry,
): Generator<Check[]> {
  const isIn = (route: RouteLocationNormalized, record: RouteRecordNormalized): boolean =>
    route.matched.some((other) => originalOf(other) === originalOf(record));
  const leaving = from.matched.filter((record) => !isIn(to, record)).reverse();
  const staying = from.matched.filter((record) => isIn(to, record));
  const entering = to.matched.filter((record) => !isIn(from, record));
  const checks = (guards: NavigationGuard[]): Check[] => guards.map((guard) => () => ask(guard, to, from));

  yield checks(views.guards('beforeRouteLeave', leaving));
  yield checks(global.beforeEach);
  yield checks(views.guards('beforeRouteUpdate', staying));
  yield checks(entering.flatMap((record) => record.beforeEnter ?? []));
  views.forgetArrivals();
  yield entering.flatMap((record) => Object.keys(record.components ?? {}).map((view) => enterView(record, view)));
  yield checks(global.beforeResolve);

  /** All downloads start together; each is awaited in its turn. */
  function enterView(record: RouteRecordNormalized, view: string): Check {
    const loading = loadView(record, view);
    // An earlier check may end the navigation before this one is awaited.
    loading?.catch(() => {});
    return async () => {
      await loading;
      const guard = optionGuardOf(record.components![view], 'beforeRouteEnter');
      return guard && ask(guard, to, from, views.onArrival(record, view));
    };
  }
}

/** A guard that declares a third parameter answers through it; any other answers with its result. */
async function ask(
  guard: NavigationGuard,
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
  defer?: (callback: NavigationGuardNextCallback) => void,
): Promise<Verdict> {
  const answer = await new Promise<NavigationGuardReturn | NavigationGuardNextCallback>((resolve, reject) => {
    const next: NavigationGuardNext = resolve;
    Promise.resolve(guard(to, from, next)).then(guard.length < 3 ? next : undefined, reject);
  });
  if (answer instanceof Error) throw answer;
  if (typeof answer === 'function') return void defer?.(answer);
  return answer === false || typeof answer === 'string' || (answer && typeof answer === 'object') ? answer : undefined;
}
