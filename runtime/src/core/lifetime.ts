import { useContext, useInsertionEffect, useRef, type ReactNode } from 'react';
import { Instance, ParentContext, RootContext, type ObserverOptions } from './instance';
import { callHooks } from './lifecycle';
import { duringCommit, queueEffect, queueJob, queuePostJob, queueSettleJob } from './scheduler';
import type { Data } from './types';
import { View } from './view';

interface Lifetime {
  /** The first commit. */
  begin(): void;
  end(): void;
  /** The first render is over and was not committed. It still may be. */
  stall?(): void;
  /** React has dropped that render. */
  abandon(): void;
}

/** React's side of a lifetime. Whatever may refer to fibers, as elements do, is kept here. */
interface Holder<T> {
  value: T;
  version: unknown;
  given?: Data;
  output?: ReactNode;
}

// React never says that it has thrown a render away. All that happens is that the render's state becomes garbage.
// So a lifetime must not refer to its holder, and one that is still uncommitted after the flush is watched for that.
const uncommitted = new Map<object, Lifetime>();
let collector: FinalizationRegistry<Lifetime> | undefined;

function watchUncommitted() {
  for (const [holder, lifetime] of uncommitted) {
    lifetime.stall?.();
    (collector ??= new FinalizationRegistry((dropped) => dropped.abandon())).register(holder, lifetime, holder);
  }
  uncommitted.clear();
}

/** Keeps a value from a component's first render to its real unmounting, or until `version` changes. */
export function useLifetime<T extends Lifetime>(create: () => T, version?: unknown): Holder<T> {
  const slot = useRef<Holder<T>>(null);
  if (!slot.current || slot.current.version !== version) {
    slot.current = { value: create(), version };
    if (!uncommitted.size) queueSettleJob(watchUncommitted);
    uncommitted.set(slot.current, slot.current.value);
  }
  const holder = slot.current;
  // StrictMode, Suspense and Activity repeat all other effects, but not this kind.
  useInsertionEffect(() => {
    if (!uncommitted.delete(holder)) collector?.unregister(holder);
    holder.value.begin();
    return () => holder.value.end();
  }, [holder]);
  return holder;
}

/** The topmost instances that commits have removed since the last post jobs. */
const removed: Instance[] = [];

export const finishRemoved = (): void => removed.splice(0).forEach(finishUnmount);

class InstanceLifetime implements Lifetime {
  constructor(readonly instance: Instance) {
    instance.view = instance.scope.run(() => new View(instance, 1))!;
  }

  begin() {
    const { instance } = this;
    instance.isCommitted = true;
    instance.isStalled = false;
    instance.parent?.children.add(instance);
    instance.dueWatchers?.forEach(queueJob);
    instance.heldEffects?.forEach((job) => queueEffect(instance, job));
  }

  // React unmounts parents first, while their elements are still in the page.
  end() {
    const { instance } = this;
    const { parent } = instance;
    instance.leaving = [];
    duringCommit(() => {
      callHooks(instance, 'beforeUnmount');
      instance.scope.stop();
    });
    parent?.children.delete(instance);
    if (parent?.leaving && !parent.isUnmounted) parent.leaving.push(instance);
    else if (removed.push(instance) === 1) queuePostJob(() => finishRemoved());
  }

  stall() {
    this.instance.isStalled = true;
  }

  abandon() {
    this.instance.scope.stop();
  }
}

export function finishUnmount(instance: Instance) {
  instance.leaving!.splice(0).forEach(finishUnmount);
  callHooks(instance, 'unmounted');
  instance.isUnmounted = true;
}

/** The calling component's instance. Another `version` replaces it, which is how Fast Refresh runs set-up again. */
export function useOwnInstance(options: ObserverOptions, version?: unknown) {
  const parent = useContext(ParentContext);
  const app = useContext(RootContext);
  return useLifetime(() => new InstanceLifetime(new Instance(options, parent, app)), version);
}
