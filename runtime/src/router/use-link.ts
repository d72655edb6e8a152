import { computed, unref, type ComputedRef, type MaybeRef } from '@vue/reactivity';
import { isActive, isExactActive } from './active-link';
import type { NavigationFailure } from './failures';
import type { RouteLocationRaw, RouteLocationResolved } from './types';
import { useRoute, useRouter } from './use-router';

export interface UseLinkOptions {
  to: MaybeRef<RouteLocationRaw>;
  replace?: MaybeRef<boolean | undefined>;
  /** Navigate inside `document.startViewTransition`, where the browser has it. */
  viewTransition?: boolean;
}

/** The DOM's event or React's. */
type Click = Partial<
  Pick<
    MouseEvent,
    'metaKey' | 'altKey' | 'ctrlKey' | 'shiftKey' | 'button' | 'defaultPrevented' | 'currentTarget' | 'preventDefault'
  >
>;

export interface UseLinkReturn {
  route: ComputedRef<RouteLocationResolved>;
  href: ComputedRef<string>;
  isActive: ComputedRef<boolean>;
  isExactActive: ComputedRef<boolean>;
  navigate(event?: Click): Promise<void | NavigationFailure>;
}

/** A click that asks for a new tab or a download, or that has been handled, is not the router's. */
function isForBrowser(event: Click): boolean {
  const target = (event.currentTarget as Element | undefined)?.getAttribute?.('target') ?? '';
  const { metaKey, altKey, ctrlKey, shiftKey, button, defaultPrevented } = event;
  return Boolean(metaKey || altKey || ctrlKey || shiftKey || button || defaultPrevented) || /\b_blank\b/i.test(target);
}

/** What `RouterLink` is made of. It holds no state of its own, so a render may call it again. */
export function useLink(options: UseLinkOptions): UseLinkReturn {
  const [router, current] = [useRouter(), useRoute()];
  const route = computed(() => router.resolve(unref(options.to)));
  return {
    route,
    href: computed(() => route.value.href),
    isActive: computed(() => isActive(route.value, current)),
    isExactActive: computed(() => isExactActive(route.value, current)),
    navigate(event) {
      if (event && isForBrowser(event)) return Promise.resolve();
      event?.preventDefault?.();
      // An error has gone to the `onError` handlers.
      const navigation = router[unref(options.replace) ? 'replace' : 'push'](unref(options.to)).catch(() => {});
      if (options.viewTransition) document.startViewTransition?.(() => navigation);
      return navigation;
    },
  };
}
