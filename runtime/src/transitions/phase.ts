// The life of a transition. A `-start` phase lasts one commit: it lays out the pose that the movement starts from.
import { useLayoutEffect, useState, type RefObject } from 'react';
import { measure, readAxes } from './geometry';

export type TransitionPhase = 'exited' | 'enter-start' | 'entering' | 'entered' | 'exit-start' | 'exiting';

/** The phase to go to when `show` disagrees with the present one. A movement under way just turns round. */
const TURNS: Record<'show' | 'hide', Partial<Record<TransitionPhase, TransitionPhase>>> = {
  show: { exited: 'enter-start', 'exit-start': 'entered', exiting: 'entering' },
  hide: { entered: 'exit-start', 'enter-start': 'exited', entering: 'exiting' },
};

/** How long after its due time an end event is given up on, in milliseconds. */
const GRACE = 50;

export const poseOf = (phase: TransitionPhase): 'in' | 'out' =>
  phase === 'exited' || phase === 'enter-start' || phase === 'exiting' ? 'out' : 'in';

export function usePhase(
  element: RefObject<HTMLElement | null>,
  options: { show: boolean | null; animateOnMount: boolean; measure: boolean },
): TransitionPhase {
  const { show, animateOnMount } = options;
  // Undefined for as long as `show` has only been null.
  const [known, setPhase] = useState<TransitionPhase>();
  const first = show === null ? undefined : !show ? 'exited' : animateOnMount ? 'enter-start' : 'entered';
  const next = known ? (TURNS[show ? 'show' : 'hide'][known] ?? known) : first;
  if (next !== known) setPhase(next);
  const phase = next ?? 'exited';

  useLayoutEffect(() => {
    const target = element.current;
    if (phase === 'entering' || phase === 'exiting') {
      return whenStill(target, () => setPhase(phase === 'entering' ? 'entered' : 'exited'));
    }
    if (target) readAxes(target);
    if (phase === 'entered' || phase === 'exited') return;
    if (target && options.measure) measure(target);
    // The browser must have computed the starting pose, or it has nothing to move from.
    target?.getBoundingClientRect();
    setPhase(phase === 'enter-start' ? 'entering' : 'exiting');
  }, [element, phase, options.measure]);

  return phase;
}

/** No end event comes when nothing changes between the poses or an ancestor is hidden, so a timer stands by. */
function whenStill(element: HTMLElement | null, done: () => void): () => void {
  const onEnd = (event: Event): void => {
    if (event.target === element && !element?.getAnimations().some((running) => 'transitionProperty' in running))
      done();
  };
  const timer = setTimeout(done, element ? plannedTime(element) + GRACE : 0);
  element?.addEventListener('transitionend', onEnd);
  return () => {
    clearTimeout(timer);
    element?.removeEventListener('transitionend', onEnd);
  };
}

function plannedTime(element: HTMLElement): number {
  const { transitionDelay, transitionDuration } = getComputedStyle(element);
  const longest = (list: string): number => Math.max(...list.split(',').map((time) => parseFloat(time) * 1000 || 0));
  return longest(transitionDelay) + longest(transitionDuration);
}
