import { callGuarded } from '../../core/errors';
import { active } from '../../core/instance';
import { onBeforeUnmount, onMounted } from '../../core/lifecycle';
import { queueEffect } from '../../core/scheduler';
import { useSetup } from '../../core/setup';
import { Animator } from './animator';
import type { TransitionProps } from './props';

export function useAnimator(props: TransitionProps, { isGroup }: { isGroup: boolean }): Animator {
  return useSetup(() => {
    const instance = active.setup!;
    const animator = new Animator({
      props,
      isGroup,
      guard: (call) => callGuarded(call, instance, 'transition hook'),
      later: (job) => queueEffect(instance, job),
    });
    onMounted(() => (animator.stage = 'mounted'));
    onBeforeUnmount(() => (animator.stage = 'unmounting'));
    return animator;
  });
}
