// What the components on the page add to a navigation: their guards, and callbacks that wait for an instance.
import { componentOptions } from '../core/observer';
import { originalOf } from './route-table';
import type { NavigationGuard, NavigationGuardNextCallback, RouteComponent, RouteRecordNormalized } from './types';

export type GuardKind = 'beforeRouteLeave' | 'beforeRouteUpdate';

export interface ViewGuard {
  kind: GuardKind;
  /** Read at each navigation, because two records may share one mounted component. */
  record(): RouteRecordNormalized | undefined;
  guard: NavigationGuard;
}

export function optionGuardOf(
  component: RouteComponent,
  kind: GuardKind | 'beforeRouteEnter',
): NavigationGuard | undefined {
  return Reflect.get(componentOptions(component) ?? {}, kind) ?? Reflect.get(component, kind);
}

export class ViewRegistry {
  readonly active = new Set<ViewGuard>();
  private arrivals: { record: RouteRecordNormalized; view: string; callback: NavigationGuardNextCallback }[] = [];

  guards(kind: GuardKind, records: RouteRecordNormalized[]): NavigationGuard[] {
    const ofKind = [...this.active].filter((entry) => entry.kind === kind);
    return records.flatMap((record) =>
      ofKind.filter((entry) => isSame(entry.record(), record)).map(({ guard }) => guard),
    );
  }

  forgetArrivals(): void {
    this.arrivals = [];
  }

  /** Gives the function that keeps a callback of `beforeRouteEnter` until the view shows its component. */
  onArrival(record: RouteRecordNormalized, view: string): (callback: NavigationGuardNextCallback) => void {
    // A navigation that has been overtaken writes to a list that is no longer read.
    const { arrivals } = this;
    return (callback) => void arrivals.push({ record, view, callback });
  }

  arrive(record: RouteRecordNormalized, view: string, instance: unknown): void {
    for (const arrival of this.arrivals.filter((other) => other.view === view && isSame(other.record, record))) {
      this.arrivals.splice(this.arrivals.indexOf(arrival), 1);
      arrival.callback(instance);
    }
  }
}

const isSame = (a: RouteRecordNormalized | undefined, b: RouteRecordNormalized): boolean =>
  a !== undefined && originalOf(a) === originalOf(b);
