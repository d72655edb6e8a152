import { Fragment, useLayoutEffect, type ReactNode } from 'react';
import { declared } from '../../component/prop-rules';
import { renderSlot } from '../../component/slots';
import { inject } from '../../core/inject';
import { active, type Instance } from '../../core/instance';
import { onBeforeUnmount } from '../../core/lifecycle';
import { observer } from '../../core/observer';
import { queueEffect } from '../../core/scheduler';
import { useSetup } from '../../core/setup';
import { onlyChild, withInherited } from '../children';
import { Region } from '../placement/Region';
import { Boundary } from './boundary';
import { Branches } from './branch';
import { renderBranches } from './BranchView';
import { waitKey } from './wait';

export interface SuspenseProps {
  /** Shown until the first child is ready. */
  fallback?: ReactNode;
  /** The same as a slot: evaluated only when it is shown. */
  renderFallback?: () => ReactNode;
  /** How many milliseconds a child stays while its successor loads, before the fallback is shown. No limit by default. */
  timeout?: number | string;
  /** Makes the Suspense around this one wait for it. */
  suspensible?: boolean;
  onPending?: () => unknown;
  onFallback?: () => unknown;
  onResolve?: () => unknown;
  children?: ReactNode;
}

function setUp(instance: Instance, props: SuspenseProps) {
  const region: { current: Region | null } = { current: null };
  const branches: Branches = instance.given.branches ?? new Branches();
  const boundary = new Boundary({
    branches,
    outer: inject(waitKey),
    timeout: () => parseFloat(`${props.timeout}`),
    isSuspensible: () => Boolean(props.suspensible),
    animator: () => region.current?.outerAnimator,
    emit: (event) => props[event]?.(),
    rerender: () => instance.view.update(),
    reviewNow: afterCommit,
    later: (job) => queueEffect(instance, job),
  });
  onBeforeUnmount(() => boundary.dispose());

  function afterCommit(): void {
    boundary.review();
    // At once, so that the `mounted` hooks around a Suspense find its content or its fallback in the page.
    if (instance.view.isForced) instance.view.notify?.();
  }
  return { boundary, branches, region, afterCommit };
}

/** Shows a child only when every `useAsyncSetup` and async component in it is ready. */
export const Suspense = /* @__PURE__ */ observer(
  (props: SuspenseProps) => {
    const { boundary, branches, region, afterCommit } = useSetup(() => setUp(active.setup!, props));
    useLayoutEffect(afterCommit);
    boundary.receive(withInherited(onlyChild(props.children)));

    const views = renderBranches(branches.all, boundary.shown);
    if (boundary.showsFallback) {
      const fallback = props.fallback ?? renderSlot(props, 'fallback');
      views.splice(-1, 0, <Fragment key="fallback">{fallback}</Fragment>);
    }
    return <Region ref={region}>{views}</Region>;
  },
  declared({
    name: 'Suspense',
    abstract: true,
    props: ['fallback', 'timeout', 'suspensible', 'branches'],
    emits: ['pending', 'fallback', 'resolve'],
    inheritAttrs: false,
    takesBranches: true,
  }),
);
