import { onScopeDispose } from '@vue/reactivity';
import { warn } from '../core/errors';
import { inject } from '../core/inject';
import { onActivated, onDeactivated } from '../core/lifecycle';
import { useLatest, useSetup } from '../core/setup';
import { matchedRouteKey, viewRegistryKey } from './keys';
import type { NavigationGuard } from './types';
import type { GuardKind } from './view-registry';

function register(kind: GuardKind, guard: NavigationGuard): void {
  const [views, record] = [inject(viewRegistryKey), inject(matchedRouteKey)];
  if (!views || !record) return warn(`A ${kind} guard works only in a component inside a RouterView.`);
  const entry = { kind, guard, record: () => record.value };
  const add = (): void => void views.active.add(entry);
  const remove = (): void => void views.active.delete(entry);
  add();
  onActivated(add);
  onDeactivated(remove);
  onScopeDispose(remove);
}

/** Guards the navigations that leave the component's route. */
export const onBeforeRouteLeave = (guard: NavigationGuard): void => register('beforeRouteLeave', guard);

/** Guards the navigations that stay on the component's route, with other params, query or hash. */
export const onBeforeRouteUpdate = (guard: NavigationGuard): void => register('beforeRouteUpdate', guard);

function useGuard(kind: GuardKind, guard: NavigationGuard): void {
  const latest = useLatest(guard);
  // The number of parameters tells whether a guard answers through `next`.
  useSetup(() =>
    register(kind, latest === guard ? guard : Object.defineProperty(latest, 'length', { value: guard.length })),
  );
}

export const useBeforeRouteLeave = (guard: NavigationGuard): void => useGuard('beforeRouteLeave', guard);
export const useBeforeRouteUpdate = (guard: NavigationGuard): void => useGuard('beforeRouteUpdate', guard);
