// A Suspense of either side waits for the asynchronous components of the other.
import { createVNode, Suspense, type SuspenseBoundary } from 'vue';
import { Wait, waitKey } from '../builtins/branches/wait';
import type { Instance } from '../core/instance';
import { queuePostJob } from '../core/scheduler';
import type { Data, Loose } from '../core/types';
import type { VueInstance } from './instances/current';
import { takeMountedHooks } from './mounted-hooks';
import { vueRenderer } from './renderer';

export const waitOf = ({ provides }: Data): Wait | undefined => provides[waitKey];

let standIn: SuspenseBoundary | undefined;

/** Only a boundary of Vue's own can finish an asynchronous `setup`. One that has resolved does so in place. */
function createStandIn(): SuspenseBoundary {
  const vnode = createVNode(Suspense as Loose, null, { default: () => createVNode('i') });
  // In development Vue announces that Suspense is experimental, which is no news about the app.
  const { info, log } = console;
  Object.assign(console, { info() {}, log() {} });
  // Not by `render`, which would run Vue's queues in the middle of React's work.
  vueRenderer().p(null, vnode, document.createElement('div'), null, null, null, undefined, null);
  Object.assign(console, { info, log });

  const boundary = vnode.suspense!;
  const { registerDep } = boundary;
  boundary.registerDep = (instance: VueInstance, ...rest) => {
    const wait = waitOf(instance)!;
    const release = wait.add();
    instance.scope.cleanups.push(release);
    registerDep(instance, ...rest);
    // As many steps as Vue takes, so this comes straight after the component's first render.
    void instance.asyncDep
      .catch(() => {})
      .then(() => {
        const mounted = takeMountedHooks(instance.vnode);
        if (wait.holder) wait.holder.hold(mounted);
        else queuePostJob(mounted);
        queuePostJob(release);
      });
  };
  return boundary;
}

/** What a Vue tree in React takes for its Suspense. */
export function suspenseAround(instance: Instance): SuspenseBoundary | null {
  waitOf(instance)?.expectLateContent();
  return waitOf(instance) ? (standIn ??= createStandIn()) : null;
}

/** Makes Vue's Suspense wait for what a host shows. Call the result once that has been committed. */
export function holdVueSuspense(host: VueInstance, content: Instance): (() => void) | undefined {
  const { suspense, suspenseId } = host;
  if (!suspense || suspense === standIn) return undefined;
  const isPending = !!suspense.pendingBranch;
  function finish() {
    wait.end().forEach(queuePostJob);
    const isAwaited = isPending && !suspense.isUnmounted && suspense.pendingBranch && suspense.pendingId === suspenseId;
    if (isAwaited && --suspense.deps === 0) suspense.resolve();
  }
  // Not in the middle of React's commit, which is where a component says that it is ready.
  const wait = new Wait(undefined, () => queuePostJob(finish), false);
  content.provides = Object.assign(Object.create(content.provides), { [waitKey]: wait });
  if (!isPending) return void wait.end();
  suspense.deps++;
  return wait.add();
}
