// When an element's movement ends, going by its own styles.

type Kind = 'transition' | 'animation';

interface Movement {
  kind: Kind;
  milliseconds: number;
  /** How many end events to expect. */
  count: number;
}

export function movementOf(element: Element, only?: Kind): Movement | undefined {
  const style = getComputedStyle(element);
  const times = (list = ''): number[] =>
    list.split(',').map((time) => parseFloat(time) * (/ms/.test(time) ? 1 : 1000) || 0);
  const describe = (kind: Kind): Movement => {
    const [durations, delays] = [times(style[`${kind}Duration`]), times(style[`${kind}Delay`])];
    const ends = durations.map((duration, index) => duration + delays[index % delays.length]);
    return { kind, milliseconds: Math.max(...ends), count: durations.length };
  };
  const [transition, animation] = [describe('transition'), describe('animation')];
  const kind = only ?? (transition.milliseconds > animation.milliseconds ? 'transition' : 'animation');
  const chosen = kind === 'transition' ? transition : animation;
  return chosen.milliseconds > 0 ? chosen : undefined;
}

/** A property that does not change sends no event, so a timer stands by. */
export function whenMovementEnds(
  element: Element,
  only: Kind | undefined,
  done: () => void,
  signal: AbortSignal,
): void {
  const movement = movementOf(element, only);
  if (!movement) return done();
  let awaited = movement.count;
  const onEnd = (event: Event): void => void (event.target === element && --awaited === 0 && done());
  element.addEventListener(`${movement.kind}end`, onEnd, { signal });
  after(movement.milliseconds + 1, done, signal);
}

export function after(milliseconds: number, done: () => void, signal: AbortSignal): void {
  const timer = setTimeout(done, milliseconds);
  signal.addEventListener('abort', () => clearTimeout(timer));
}

/** The first callback of a frame runs before that frame is painted, so it takes two. */
export const afterNextPaint = (run: () => void): void => void requestAnimationFrame(() => requestAnimationFrame(run));

/** Makes the browser take note of the present styles, so that a change has something to start from. */
export const flushStyles = (element: Element): void => void element.ownerDocument.body.offsetHeight;
