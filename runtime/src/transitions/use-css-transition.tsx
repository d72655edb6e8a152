import { useContext, useEffect, useRef, useState, type HTMLAttributes, type ReactNode, type Ref } from 'react';
import { asElement, mergeOnto, useMergedRef } from './merge-child';
import { poseOf, usePhase } from './phase';
import { BASE_CSS } from './styles';
import { AnimateOnMount } from './Swappable';

export interface TransitionOptions extends HTMLAttributes<HTMLElement> {
  /** `null` is hidden and undecided: the first other value counts as the one that the element mounted with. */
  show?: boolean | null;
  /** Whether an element that is shown from the start makes an entrance. */
  animateOnMount?: boolean;
  /** Render no child until it is first shown. */
  delayMountUntilShown?: boolean;
  /** In milliseconds. */
  duration?: number;
  /** Set `--vs-inline-size` and `--vs-block-size` to the shown size before each movement. */
  measure?: boolean;
  /** What the element is once it has exited. `removed` takes it out of the layout; it stays mounted. */
  exitVisibility?: 'hidden' | 'removed' | 'inert' | 'visible';
  /** Called with `true` when an entrance starts, and with `false` when an exit has ended. */
  onVisibilityChange?: (visible: boolean) => void;
  ref?: Ref<HTMLElement>;
}

/** One way to differ when hidden. Its CSS styles `.className[data-transition-pose='out']`. */
export interface TransitionEffect {
  className: string;
  /** The CSS properties that move. */
  properties: string[];
  /** Custom properties for the element. */
  variables?: Record<`--${string}`, string | number | undefined>;
  /** Rules to add to the page, once for each class name. Leave it out if they are in a stylesheet. */
  css?: string;
}

/** Gives `options.children` with the effects applied. Every preset is one call of this. */
export function useCssTransition(options: TransitionOptions, ...effects: TransitionEffect[]): ReactNode {
  const insideSwappable = useContext(AnimateOnMount);
  const {
    show = true,
    animateOnMount = insideSwappable,
    delayMountUntilShown = false,
    duration,
    measure = false,
    exitVisibility = 'hidden',
    onVisibilityChange,
    children,
    ref,
    ...attributes
  } = options;

  const element = useRef<HTMLElement>(null);
  const phase = usePhase(element, { show, animateOnMount, measure });
  useChange(phase !== 'exited', onVisibilityChange, phase === 'entered');
  const [wasShown, setWasShown] = useState(false);
  if (show && !wasShown) setWasShown(true);

  const child = asElement(children);
  const mergedRef = useMergedRef(element, ref, child.props.ref as Ref<HTMLElement> | undefined);
  if (delayMountUntilShown && !wasShown) return null;

  const own = {
    ref: mergedRef,
    className: ['vs-transition', ...effects.map(({ className }) => className)].join(' '),
    style: {
      '--vs-duration': duration === undefined ? undefined : `${duration}ms`,
      '--vs-properties': ['opacity', ...effects.flatMap(({ properties }) => properties)].join(),
      ...Object.assign({}, ...effects.map(({ variables }) => variables)),
    },
    inert: (!show && exitVisibility !== 'visible') || undefined,
    'data-transition-phase': phase,
    'data-transition-pose': poseOf(phase),
    'data-transition-exit': exitVisibility,
  };
  const sheets = [{ className: 'vs-transition', css: BASE_CSS }, ...effects].filter(({ css }) => css);
  return (
    <AnimateOnMount value={false}>
      {mergeOnto(child, own, attributes)}
      {sheets.map(({ className, css }) => (
        <style key={className} href={className.replaceAll(' ', '.')} precedence="vueshift">
          {css}
        </style>
      ))}
    </AnimateOnMount>
  );
}

function useChange(value: boolean, onChange: ((value: boolean) => void) | undefined, initial: boolean): void {
  const reported = useRef(initial);
  useEffect(() => {
    if (reported.current !== value) onChange?.((reported.current = value));
    reported.current = value;
  });
}
