import { duringCommit, queueSettleJob } from '../core/scheduler';
import type { Loose } from '../core/types';
import { startRelay } from './relay';

/** A `ref` callback that keeps some behaviour on an element. */
export type Binding<E = Loose> = (element: E | null) => void | (() => void);

/** The part of a binding that lasts as long as its element. */
export interface Behaviour<Input> {
  /** Called on mounting, and after each render of the component that wrote the binding. */
  update(input: Input): void;
  /** React has let go of the element: either to remove it, or to call the next render's binding. */
  release?(): void;
  dispose?(): void;
}

interface Slot {
  kind: unknown;
  behaviour: Behaviour<Loose>;
  binding?: Binding;
}

const slotsOf = new WeakMap<object, Slot[]>();
/** Slots that React has detached during this commit and not attached again, each with the list that holds it. */
const released = new Map<Slot, Slot[]>();

function disposeReleased() {
  for (const [slot, slots] of released) {
    released.delete(slot);
    slots.splice(slots.indexOf(slot), 1);
    slot.behaviour.dispose?.();
  }
}

/**
 * Every render makes new bindings, so React detaches the old and attaches the new. A binding takes over the first
 * released behaviour of its kind on that element. Those that nobody takes over are disposed of after the commit.
 */
export function bind<E extends object, Input>(
  kind: unknown,
  create: (element: E) => Behaviour<Input>,
  input: Input,
): Binding<E> {
  startRelay();
  let detach: (() => void) | undefined;
  return function binding(element) {
    // Code that merges refs may pass null rather than call the clean-up.
    if (!element) return void detach?.();
    let slots = slotsOf.get(element);
    if (!slots) slotsOf.set(element, (slots = []));
    let found = slots.find((slot) => slot.kind === kind && released.delete(slot));
    if (!found) slots.push((found = { kind, behaviour: create(element) }));
    const slot = found;
    // StrictMode attaches the same binding twice.
    if (slot.binding !== binding) duringCommit(() => slot.behaviour.update(input));
    slot.binding = binding;
    return (detach = () => {
      if (slot.binding !== binding || !slots.includes(slot)) return;
      released.set(slot, slots);
      duringCommit(() => slot.behaviour.release?.());
      queueSettleJob(disposeReleased);
    });
  };
}

type AnyRef<E> = ((element: E | null) => unknown) | { current: unknown } | false | null | undefined;

/** Combines bindings and React refs into one `ref`. */
export function attach<E = Loose>(...refs: AnyRef<E>[]): Binding<E> {
  let detach: (() => void) | undefined;
  return (element) => {
    if (!element) return void detach?.();
    const undos = refs.map((ref) => {
      if (!ref) return;
      const set = typeof ref === 'function' ? ref : (value: E | null) => void (ref.current = value);
      const undo = set(element);
      return typeof undo === 'function' ? undo : () => set(null);
    });
    return (detach = () => undos.splice(0).forEach((undo) => undo?.()));
  };
}
