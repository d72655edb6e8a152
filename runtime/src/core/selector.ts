import { computed, effectScope, ReactiveEffect } from '@vue/reactivity';
import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react';
import { ParentContext } from './instance';
import { queueJob, type Job } from './scheduler';

/** The value of `select`, which reads a store or the route. The component renders again when that value changes. */
export function useSelector<Value>(select: () => Value): Value {
  const instance = useContext(ParentContext);
  const selected = useMemo(() => computed(select), [select]);
  const subscribe = useCallback(
    (notify: () => void) => {
      // As a job, the render is part of the flush that `nextTick` waits for, and follows that of the owner above.
      const job: Job = { phase: 2, instance, run: () => notify };
      const effect = effectScope(true).run(() => new ReactiveEffect(() => selected.value))!;
      effect.scheduler = () => queueJob(job);
      effect.run();
      return () => effect.stop();
    },
    [instance, selected],
  );
  return useSyncExternalStore(subscribe, () => selected.value);
}
