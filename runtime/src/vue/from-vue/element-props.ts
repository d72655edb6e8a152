// An element in a Vue component's slot is rendered by Vue, so that the component can see and change it.
// That holds only while Vue can do with it all that React would.
import { isOn, toHandlerKey } from '@vue/shared';
import type { Data } from '../../core/types';
import { domAttributeName } from '../../dom/attribute-names';
import { BUBBLING_EVENTS, domEventName } from '../../dom/event-names';
import { asReactEvent } from '../../dom/relay';
import { vueStyle } from './prop-names';

const NEEDS_REACT = /^(input|textarea|select|link|meta|title|script|style|template)$|-/;
const SPELLS_FALSE = /^(aria-|data-|draggable$|spellCheck$|contentEditable$)/;

/** Vue's props for an element, or nothing if React has to render it. */
export function elementPropsForVue(tag: string, given: Data): Data | undefined {
  if (NEEDS_REACT.test(tag)) return undefined;
  const props: Data = {};
  for (const [key, value] of Object.entries(given)) {
    if (/^(children$|ref$|suppress|data-v-)/.test(key)) continue;
    if (isOn(key)) {
      if (!` ${BUBBLING_EVENTS} `.includes(` ${key.slice(2)} `)) return undefined;
      if (value) props[toHandlerKey(domEventName(key.slice(2)))] = (event: Event) => value(asReactEvent(event));
    } else if (typeof value === 'function' || key === 'autoFocus') return undefined;
    else if (key === 'dangerouslySetInnerHTML') props.innerHTML = value?.__html;
    else if (key === 'style') props.style = vueStyle(value);
    else props[domAttributeName(key) ?? key] = value === false && !SPELLS_FALSE.test(key) ? undefined : value;
  }
  return props;
}
