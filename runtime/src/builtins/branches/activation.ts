// The `activated` and `deactivated` hooks of a kept view and of all that is in it.
import type { Instance } from '../../core/instance';
import { callHooks } from '../../core/lifecycle';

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

export function notify(instances: Instance[], hook: 'activated' | 'deactivated'): void {
  for (const instance of instances) if (!instance.awaitingSetup) callHooks(instance, hook);
}
