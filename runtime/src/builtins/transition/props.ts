import type { Loose } from '../../core/types';

// Hooks are annotated with whichever element type the app knows that it has.
type AnyElement = Loose;
type OneOrMany<Hook> = Hook | Hook[];

export type TransitionHook = OneOrMany<(element: AnyElement) => unknown>;
/** A hook that declares `done` decides when the transition ends. */
export type TimedTransitionHook = OneOrMany<(element: AnyElement, done: () => void) => unknown>;

export interface TransitionBaseProps {
  /** The prefix of the classes; `v` by default. */
  name?: string;
  /** Also play the entrance of what is there from the start. */
  appear?: boolean;
  /** With `false`, no classes are added and only the hooks run. */
  css?: boolean;
  /** Which to wait for when an element has both; by default, the longer. */
  type?: 'transition' | 'animation';
  /** In milliseconds, instead of the time in the element's styles. */
  duration?: number | string | { enter?: number; leave?: number };

  enterFromClass?: string;
  enterActiveClass?: string;
  enterToClass?: string;
  appearFromClass?: string;
  appearActiveClass?: string;
  appearToClass?: string;
  leaveFromClass?: string;
  leaveActiveClass?: string;
  leaveToClass?: string;

  onBeforeEnter?: TransitionHook;
  onEnter?: TimedTransitionHook;
  onAfterEnter?: TransitionHook;
  onEnterCancelled?: TransitionHook;
  onBeforeAppear?: TransitionHook;
  onAppear?: TimedTransitionHook;
  onAfterAppear?: TransitionHook;
  onAppearCancelled?: TransitionHook;
  onBeforeLeave?: TransitionHook;
  onLeave?: TimedTransitionHook;
  onAfterLeave?: TransitionHook;
  onLeaveCancelled?: TransitionHook;
}

export interface TransitionProps extends TransitionBaseProps {
  /** When one child replaces another, which goes first. By default they move together. */
  mode?: 'in-out' | 'out-in' | 'default' | '';
}

export interface TransitionGroupProps extends TransitionBaseProps {
  /** The element to wrap the items in; none by default. */
  tag?: string;
  /** The class of an item on its way to a new place; `<name>-move` by default. */
  moveClass?: string;
}

export type Direction = 'enter' | 'appear' | 'leave';

/** What the props say about one direction. */
export interface Plan {
  classes?: { from: string; active: string; to: string };
  type: TransitionBaseProps['type'];
  duration: number | undefined;
  before?: TransitionHook;
  during?: TimedTransitionHook;
  after?: TransitionHook;
  cancelled?: TransitionHook;
}

const TITLES = { enter: 'Enter', appear: 'Appear', leave: 'Leave' } as const;

export function planOf(props: TransitionBaseProps, direction: Direction): Plan {
  const usual = direction === 'appear' ? 'enter' : direction;
  const [title, usualTitle] = [TITLES[direction], TITLES[usual]];
  const classOf = (stage: 'From' | 'Active' | 'To'): string =>
    props[`${direction}${stage}Class`] ??
    props[`${usual}${stage}Class`] ??
    `${props.name === undefined ? 'v' : props.name}-${usual}-${stage.toLowerCase()}`;
  const duration = typeof props.duration === 'object' ? props.duration?.[usual] : props.duration;
  return {
    classes: props.css === false ? undefined : { from: classOf('From'), active: classOf('Active'), to: classOf('To') },
    type: props.type,
    duration: duration == null ? undefined : parseFloat(`${duration}`),
    before: props[`onBefore${title}`] ?? props[`onBefore${usualTitle}`],
    during: props[`on${title}`] ?? props[`on${usualTitle}`],
    after: props[`onAfter${title}`] ?? props[`onAfter${usualTitle}`],
    cancelled: props[`on${title}Cancelled`] ?? props[`on${usualTitle}Cancelled`],
  };
}

export const TRANSITION_PROP_NAMES = /* @__PURE__ */ Object.entries(TITLES)
  .flatMap(([direction, title]) => [
    ...['From', 'Active', 'To'].map((stage) => `${direction}${stage}Class`),
    ...[`onBefore${title}`, `on${title}`, `onAfter${title}`, `on${title}Cancelled`],
  ])
  .concat('name', 'appear', 'css', 'type', 'duration', 'mode', 'persisted', 'children');
