import { onScopeDispose, shallowRef } from '@vue/reactivity';
import { useLayoutEffect } from 'react';
import { handleError } from '../../core/errors';
import { inject } from '../../core/inject';
import { active, enterInstance, type Instance } from '../../core/instance';
import { useSetup } from '../../core/setup';
import { waitKey } from '../branches/wait';

/** Wraps what is awaited, so that the code after the `await` is still part of the component's set-up. */
export type Resume = <T>(awaited: T) => Promise<Awaited<T>>;

function resumeIn(instance: Instance): Resume {
  return (awaited) =>
    new Promise((resolve, reject) => {
      // Settling queues the code after the `await` right between these two, so nothing else runs in the instance.
      const within =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T): void => {
          let leave: () => void;
          void Promise.resolve().then(() => (leave = enterInstance(instance)));
          settle(outcome);
          void Promise.resolve().then(() => leave());
        };
      Promise.resolve(awaited).then(within(resolve), within(reject));
    });
}

/** Makes the nearest Suspense wait until the result is called, or the instance is gone. */
export function holdSuspense(instance: Instance, until: Promise<unknown>): () => void {
  const release = inject(waitKey)?.add() ?? (() => {});
  onScopeDispose(release);
  // React may have thrown the render away, and then no commit follows.
  const check = (): void => void setTimeout(() => instance.isCommitted || release());
  until.then(check, check);
  return release;
}

function start<T>(instance: Instance, setup: (resume: Resume) => Promise<T>) {
  const result = shallowRef<{ value: T }>();
  instance.awaitingSetup = true;
  const running = setup(resumeIn(instance));
  const release = holdSuspense(instance, running);
  running.then(
    (value) => {
      instance.awaitingSetup = false;
      result.value = { value };
    },
    (error) => {
      if (instance.scope.active) handleError(error, instance, 'setup function');
      release();
    },
  );
  return { result, release };
}

/**
 * Runs an asynchronous set-up once. Gives `undefined` until that has finished, and then its result. The component
 * counts as mounted only then, and a `Suspense` around it waits for it.
 */
export function useAsyncSetup<T>(setup: (resume: Resume) => Promise<T>): T | undefined {
  const { result, release } = useSetup(() => start(active.setup!, setup));
  const finished = result.value;
  // Not before the commit, because what has just been rendered may add waits of its own.
  useLayoutEffect(() => void (finished && release()));
  return finished?.value;
}
