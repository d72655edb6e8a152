import { callAll } from '../component/combine-props';
import { callGuarded } from '../core/errors';
import type { AnyFunction, Loose } from '../core/types';
import { attach, bind, type Binding } from './binding';
import { instanceAround } from './react-internals';
import { startRelay } from './relay';

type Handlers<E> = ((event: E) => unknown) | AnyFunction[] | false | null | undefined;
type EventOf<Name> = Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Loose;

/** Hands a handler the DOM's event where React would pass its own. */
export function native<E = Loose>(handler: Handlers<E>): (event: { nativeEvent: unknown }) => unknown {
  startRelay();
  return (event) => callAll(handler, [event?.nativeEvent ?? event]);
}

/** A real DOM listener, for events that React lacks or treats differently. */
export function listen<Name extends string>(
  event: Name | null | undefined,
  handler: Handlers<EventOf<Name>>,
  options: AddEventListenerOptions = {},
): Binding {
  return bind(
    `@${event} ${options.capture} ${options.once} ${options.passive}`,
    (element: Element) => {
      const instance = instanceAround(element);
      const type = event && eventType(element, event);
      let current: unknown;
      const listener = (e: Event) => callGuarded(callAll, instance, 'native event handler', [current, [e]]);
      if (type) element.addEventListener(type, listener, options);
      return {
        update: (latest) => (current = latest),
        // An element that has left the page keeps its listeners while it animates out, as in Vue.
        dispose: () => type && element.isConnected && element.removeEventListener(type, listener, options),
      };
    },
    handler,
  );
}

/** A name that comes from a listener prop starts with a capital: `KeyDown` is `keydown`, `ShowToast` is `show-toast`. */
function eventType(element: Element, name: string) {
  if (!/^[A-Z]/.test(name)) return name;
  const joined = name.toLowerCase().replace('doubleclick', 'dblclick');
  const isStandard =
    `on${joined}` in element || /^(focus(in|out)$|composition|touch|animation|transition)/.test(joined);
  return isStandard ? joined : name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}

/** The listener that a prop such as `onScrollCaptureOnce` stands for. */
export function listenByProp(prop: string, handler: Handlers<Loose>): Binding {
  const [, name, suffixes] = /^on(.+?)((?:Once|(?<!Pointer)Capture|Passive)*)$/.exec(prop)!;
  const has = (suffix: string) => suffixes.includes(suffix) || undefined;
  return listen(name, handler, { capture: has('Capture'), once: has('Once'), passive: has('Passive') });
}

/** `v-on="handlers"`: a listener for each event name in the object. */
export function listeners(handlers: Record<string, Handlers<Loose>> | null | undefined): Binding {
  return attach(...Object.entries(handlers ?? {}).map(([event, handler]) => listen(event, handler)));
}
