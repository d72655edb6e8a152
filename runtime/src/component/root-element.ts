import { createElement, Fragment, type FragmentInstance, type ReactNode } from 'react';
import { foreign } from '../core/foreign';
import type { Instance } from '../core/instance';

function firstElement(fragment: FragmentInstance) {
  let first: Element | undefined;
  const collector = {
    observe: (element: Element) => (first ??= foreign.shownFor ? foreign.shownFor(element) : element),
    unobserve() {},
  } as unknown as ResizeObserver;
  fragment.observeUsing(collector);
  fragment.unobserveUsing(collector);
  return first;
}

/** Makes `$el` work. That costs a fiber, so it is done only where the first render shows that `$el` is within reach. */
export function withRootElement(instance: Instance, output: ReactNode): ReactNode {
  const ref = (instance.trackRoot ??=
    !!(instance.given.ref || 'proxy' in instance) &&
    ((fragment: FragmentInstance | null) => {
      // Kept after React lets go of it, because `$el` is still read while unmounting.
      let last: Element | undefined;
      if (fragment) instance.findElement = () => (last = firstElement(fragment) ?? (instance.leaving && last));
    }));
  return ref ? createElement(Fragment, { ref }, output) : output;
}
