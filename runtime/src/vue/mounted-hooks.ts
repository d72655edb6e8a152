// React content inside a Vue tree is committed after that tree, and may bring more Vue trees. Left alone, Vue would
// then tell parents that they are mounted before their children. So the hooks are taken out of its queue, in the order
// of the tree, and called once everything is in the page.
import type { VNode } from 'vue';
import type { Loose } from '../core/types';
import type { VueInstance } from './instances/current';

const [HAS_CHILD_LIST, IS_KEPT_ALIVE] = [16, 256];
const DISPOSED = 8;

/** The components in a tree, each after its children. What a Suspense holds is its own to announce. */
export function componentsIn(vnode: VNode, opens = (_: VueInstance) => true, found: VueInstance[] = []): VueInstance[] {
  const { component } = vnode;
  if (component?.isMounted) {
    if (opens(component)) componentsIn(component.subTree, opens, found);
    found.push(component);
  } else if (vnode.shapeFlag & HAS_CHILD_LIST) {
    for (const child of vnode.children as VNode[]) componentsIn(child, opens, found);
  }
  return found;
}

export const isKeptAlive = ({ vnode }: VueInstance): boolean => !!(vnode.shapeFlag & IS_KEPT_ALIVE);

/** Vue gives a hook flags when it has run. */
export const isWaiting = (hook: Loose): boolean => hook.flags === undefined;

/** Gives the function that calls the hooks which have not run yet. */
export function takeMountedHooks(vnode: VNode): () => void {
  const taken = componentsIn(vnode).flatMap((instance) => {
    const hooks: Loose[] = [...(instance.m ?? []), ...((isKeptAlive(instance) && instance.a) || [])].filter(isWaiting);
    return hooks.map((hook) => ({ instance, hook: Object.assign(hook, { flags: DISPOSED }) }));
  });
  return () => {
    for (const { instance, hook } of taken) {
      // An `activated` hook is queued again later.
      if (instance.a?.includes(hook)) hook.flags = 0;
      if (instance.scope.active) hook();
    }
  };
}
