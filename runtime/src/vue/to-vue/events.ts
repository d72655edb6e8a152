// React listens for every kind of event on a portal's container, which here is not in the page. Adding some 130
// listeners to each top node instead would make a table slow, so a node gets those for an event as that sets out.
import { eventFence } from '../../builtins/teleport/event-fence';
import { startRelay } from '../../dom/relay';

type Listener = [type: string, listener: EventListener, options?: boolean | AddEventListenerOptions];

const listenersOf = new WeakMap<Element, Listener[]>();
const types = new Set<string>();
let containerOf: (node: EventTarget) => Element | undefined;
let listening: Node | undefined;

export function deferListeners(container: Element, findContainer: typeof containerOf): void {
  const listeners: Listener[] = [];
  containerOf = findContainer;
  listenersOf.set(container, listeners);
  startRelay();
  container.addEventListener = (...listener: Listener) => {
    const [type] = listener;
    listeners.push(listener);
    if (!types.has(type)) window.addEventListener(type, prepare, { capture: true, passive: true });
    types.add(type);
  };
}

function noteTarget(event: Event) {
  listening = event.currentTarget as Node;
}

function prepare(event: Event) {
  for (const node of event.composedPath()) {
    const container = containerOf(node);
    if (!container) continue;
    node.addEventListener(event.type, noteTarget, { passive: true });
    for (const [type, listener, options] of listenersOf.get(container)!) {
      if (type !== event.type) continue;
      // Added anew, so that React comes after the node's own listeners.
      node.removeEventListener(type, listener, options);
      node.addEventListener(type, listener, options);
    }
  }
}

let fence: ReturnType<typeof eventFence> | undefined;

/** Listeners that make an event go on through the page, where React would follow the component tree. */
export const fenceListeners = () => (fence ??= eventFence(() => listening?.parentNode ?? null));
