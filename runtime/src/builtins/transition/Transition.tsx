import { cloneElement, useLayoutEffect, type ReactNode } from 'react';
import { declared } from '../../component/prop-rules';
import { active } from '../../core/instance';
import { componentOptions, observer } from '../../core/observer';
import { useSetup } from '../../core/setup';
import { isSameChild, onlyChild, withInherited, type Child } from '../children';
import { Region } from '../placement/Region';
import type { Animator } from './animator';
import { TRANSITION_PROP_NAMES, type TransitionProps } from './props';
import { useAnimator } from './use-animator';

/** With mode `out-in`, gives nothing from the moment that the child changes until the old one has left. */
function useOutIn(animator: Animator, child: Child | undefined): Child | undefined {
  const { view } = active.render!;
  const state = useSetup(() => ({ last: undefined as Child | undefined, step: 'showing' }));
  if (animator.mode === 'out-in' && state.last && child && !isSameChild(state.last, child)) state.step = 'removing';
  state.last = state.step === 'showing' ? child : undefined;

  useLayoutEffect(() => {
    if (state.step !== 'removing') return;
    state.step = 'waiting';
    animator.afterExits(() => {
      state.step = 'showing';
      view.update();
    });
  });
  return state.last;
}

/** Plays an entrance or an exit when its child's element is added, removed, replaced, or toggled by `show`. */
export const Transition = /* @__PURE__ */ observer(
  (props: TransitionProps & { children?: ReactNode }) => {
    const animator = useAnimator(props, { isGroup: false });
    const child = withInherited(onlyChild(props.children));
    // A KeepAlive has to stay, and the child that changes is the one inside it.
    const keeper = componentOptions(child?.type)?.keepsChildren ? child : undefined;
    const shown = useOutIn(animator, keeper ? onlyChild(keeper.props.children ?? keeper.props.slots?.default) : child);
    return (
      <Region animator={animator}>{keeper ? cloneElement(keeper, { slots: undefined }, shown ?? null) : shown}</Region>
    );
  },
  declared({ name: 'Transition', props: TRANSITION_PROP_NAMES }),
);
