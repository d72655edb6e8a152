import { cloneElement, useLayoutEffect, type ReactNode } from 'react';
import { provide } from '../../core/inject';
import { active, type Instance } from '../../core/instance';
import { onBeforeUnmount } from '../../core/lifecycle';
import { observer } from '../../core/observer';
import { queueEffect, queuePostJob } from '../../core/scheduler';
import { useSetup } from '../../core/setup';
import type { Child } from '../children';
import { Region } from '../placement/Region';
import { branchStates, deactivateLast, instancesToNotify, isInsideHidden, notify } from './activation';
import type { Branch } from './branch';
import { waitKey } from './wait';

interface BranchViewProps {
  branch: Branch;
  element: Child | undefined;
  shown: boolean;
}

function setUp(instance: Instance, branch: Branch): void {
  const outerGate = instance.postGate ?? queuePostJob;
  if (branch.wait) {
    provide(waitKey, branch.wait);
    instance.postGate = (job) => (branch.wait!.holder ? branch.wait!.holder.hold(job) : outerGate(job));
  }
  const state = { isKept: false, isShown: false };
  branchStates.set(instance, state);

  // A view that is evicted is only unmounted. One that goes with its KeepAlive is deactivated first.
  onBeforeUnmount(() => {
    if (state.isShown && instance.parent!.leaving) deactivateLast(instance, branch.isKept);
  });

  branch.announce = (shown) => {
    state.isKept = branch.isKept;
    if (state.isShown === shown) return;
    state.isShown = shown;
    if (!branch.isKept) return;
    queueEffect(instance, () => {
      if (instance.leaving || isInsideHidden(instance)) return;
      notify(instancesToNotify(instance), shown ? 'activated' : 'deactivated');
    });
  };
}

const BranchView = /* @__PURE__ */ observer(
  ({ branch, element, shown }: BranchViewProps) => {
    useSetup(() => setUp(active.setup!, branch));
    useLayoutEffect(() => branch.announce!(shown));
    // A `ref` belongs to the view that is shown.
    const content = shown || !element?.props.ref ? element : cloneElement(element, { ref: null });
    return (
      <Region concealed={!shown} isAboutToShow={() => branch.wait?.showsAtOnce === true}>
        {content}
      </Region>
    );
  },
  { name: 'Branch', abstract: true },
);

export function renderBranches(branches: Branch[], shown: Branch | undefined): ReactNode[] {
  return branches.map((branch) => (
    <BranchView key={branch.id} branch={branch} element={branch.element} shown={branch === shown} />
  ));
}
