// React calls all `onClick` props at once, when the event reaches the root. Real listeners in between would hear it too
// early, and hear it even if it was stopped. So each such prop is called by a real listener on its own element, with
// the DOM's event, and is then hidden from React for the rest of that event.
import { callGuarded } from '../core/errors';
import type { Instance } from '../core/instance';
import type { Data } from '../core/types';
import { isControlledEdit } from './controlled';
import { BUBBLING_EVENTS, byDomName } from './event-names';
import { instanceAround, propsKey, reactProps } from './react-internals';

interface Relayed {
  props: Data;
  /** Events under way that this element has already handled. */
  handled: Event[];
  instance?: Instance;
}

const relayed = new WeakMap<EventTarget, Relayed>();
let spellings: Map<string, string> | undefined;
let controlledEdit: Event | undefined;

const propFor = (event: Event) => `on${spellings!.get(event.type)}`;
const isUnderWay = (event: Event) => event.eventPhase > 0;

/** Whether real listeners call this prop for this event. */
export const isRelayed = (event: Event, prop: string): boolean =>
  !!spellings && event !== controlledEdit && propFor(event) === prop;

/** Called by whatever could tell the difference: code that reaches the DOM, wants its events, or handles errors. */
export function startRelay(): void {
  if (spellings || typeof window === 'undefined') return;
  spellings = byDomName(`${BUBBLING_EVENTS} Change`);
  for (const type of spellings.keys()) window.addEventListener(type, prepare, true);
}

function prepare(event: Event) {
  // React has to see this one itself, even if a handler stops it.
  if (isControlledEdit(event)) return void (controlledEdit = event);
  for (const node of event.composedPath()) {
    if (!reactProps(node)?.[propFor(event)]) continue;
    if (!relayed.has(node)) takeOver(node);
    node.addEventListener(event.type, relay);
  }
}

function takeOver(node: EventTarget) {
  const state: Relayed = { props: reactProps(node)!, handled: [], instance: instanceAround(node) };
  relayed.set(node, state);
  Object.defineProperty(node, propsKey(node)!, {
    get: () => state.handled.filter(isUnderWay).reduce((props, e) => ({ ...props, [propFor(e)]: null }), state.props),
    set: (props) => (state.props = props),
  });
}

/** Adds what React's event has and the DOM's lacks, for handlers that were written for React. */
export const asReactEvent = (event: Event): Event =>
  Object.assign(event, {
    nativeEvent: event,
    persist() {},
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => event.cancelBubble,
  });

function relay(event: Event) {
  const state = relayed.get(event.currentTarget!)!;
  const handler = state.props[propFor(event)];
  if (!handler || event === controlledEdit) return;
  state.handled = [...state.handled.filter(isUnderWay), event];
  asReactEvent(event);
  if (state.instance) callGuarded(handler, state.instance, 'native event handler', [event]);
  else handler(event);
}
