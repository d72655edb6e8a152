// The `activated` and `deactivated` hooks of a kept view and of all that is in it.
import type { Instance } from '../../core/instance';
import { callHooks } from '../../core/lifecycle';
import { finishUnmount } from '../../core/lifetime';
import { queueSettleJob } from '../../core/scheduler';

/** For the instance around each branch: whether KeepAlive has the branch in its care, and whether it is shown. */
export const branchStates = new WeakMap<Instance, { isKept: boolean; isShown: boolean }>();

const isHidden = (instance: Instance): boolean => branchStates.get(instance)?.isShown === false;

function shownInside(instance: Instance): Instance[] {
  return [...instance.children].flatMap((child) => (isHidden(child) ? [] : [child, ...shownInside(child)]));
}

export function isInsideHidden({ parent }: Instance): boolean {
  return parent !== null && (isHidden(parent) || isInsideHidden(parent));
}

/** Vue's order: the last one created comes first, and so the view itself comes last. */
export const instancesToNotify = (holder: Instance): Instance[] => shownInside(holder).sort((a, b) => b.uid - a.uid);

/** Of two KeepAlives around an instance, only the first tells it. */
const lastTold = new WeakMap<Instance, string>();

export function notify(instances: Instance[], hook: 'activated' | 'deactivated'): void {
  for (const instance of instances) {
    if (instance.awaitingSetup || lastTold.get(instance) === hook) continue;
    lastTold.set(instance, hook);
    callHooks(instance, hook);
  }
}

/** When a KeepAlive goes, its views are taken oldest first: a hidden one is unmounted, the shown one deactivated. */
export function deactivateLast(shown: Instance, isKept: boolean): void {
  const instances = isKept && !isInsideHidden(shown) ? instancesToNotify(shown) : [];
  queueSettleJob(() => {
    const siblings = shown.parent!.leaving!;
    shown.parent!.leaving = siblings.filter((sibling) => !isHidden(sibling));
    for (const sibling of siblings.sort((a, b) => a.uid - b.uid)) {
      if (isHidden(sibling)) finishUnmount(sibling);
      else if (sibling === shown) notify(instances, 'deactivated');
    }
  });
}
