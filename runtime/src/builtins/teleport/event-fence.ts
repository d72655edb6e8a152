// React passes an event from a portal to the elements around the place where the portal was written. These listeners
// stand between the two: they end that journey, and take the event to the elements around the content instead.
import type { SyntheticEvent } from 'react';
import { BUBBLING_EVENTS } from '../../dom/event-names';
import { propsOfNode } from '../placement/fibers';

// These too bubble in React.
const OTHER_EVENTS = 'BeforeInput Blur Change Focus Select TouchMove TouchStart Wheel';

export function eventFence(parentOfContent: () => Node | null): Record<string, (event: SyntheticEvent) => void> {
  const redirect = (prop: string) => (event: SyntheticEvent) => {
    for (let node = parentOfContent(); node && !event.isPropagationStopped(); node = node.parentNode) {
      const listener = propsOfNode(node)?.[prop];
      if (typeof listener === 'function') listener(Object.assign(event, { currentTarget: node }));
    }
    // `stopPropagation` would stop the DOM's own event as well.
    event.isPropagationStopped = () => true;
  };
  const props = `${BUBBLING_EVENTS} ${OTHER_EVENTS}`.split(' ').map((name) => `on${name}`);
  return Object.fromEntries(props.map((prop) => [prop, redirect(prop)]));
}
