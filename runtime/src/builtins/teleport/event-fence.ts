// React passes an event from a portal to the elements around the place where the portal was written. These listeners
// stand between the two and end that journey, so that the event reaches only the elements around the content.
import type { SyntheticEvent } from 'react';
import { BUBBLING_EVENTS } from '../../dom/event-names';
import { reactProps } from '../../dom/react-internals';
import { isRelayed, startRelay } from '../../dom/relay';

// These too bubble in React.
const OTHER_EVENTS = 'BeforeInput Blur Change Focus Select TouchMove TouchStart Wheel';

type Listener = (event: SyntheticEvent) => void;

export function eventFence(parentOfContent: () => Node | null): Record<string, Listener> {
  startRelay();
  function bubble(prop: string, event: SyntheticEvent): void {
    for (let node = parentOfContent(); node && !event.isPropagationStopped(); node = node.parentNode) {
      reactProps(node)?.[prop]?.(Object.assign(event, { currentTarget: node }));
    }
  }
  const fenceFor = (prop: string) => (event: SyntheticEvent) => {
    if (!isRelayed(event.nativeEvent, prop)) bubble(prop, event);
    // `stopPropagation` would stop the DOM's own event as well.
    event.isPropagationStopped = () => true;
  };
  const props = `${BUBBLING_EVENTS} ${OTHER_EVENTS}`.split(' ').map((name) => `on${name}`);
  return Object.fromEntries(props.map((prop) => [prop, fenceFor(prop)]));
}
