import { isRef } from '@vue/reactivity';
import { isOn } from '@vue/shared';
import type { ExtraProps } from '../core/observer';
import type { Data, Loose } from '../core/types';
import { toElementProps } from '../dom/element-props';
import { listenerName } from '../dom/event-names';
import { listen } from '../dom/listen';
import { refList, templateRef } from '../dom/template-ref';
import { cx } from '../template/class';
import { css } from '../template/style';
import { combineProps } from './combine-props';

/** React's spelling of a listener prop in Vue's: `onKeydownOnce` is `onKeyDownOnce`. */
function listenerProp(key: string) {
  const [, first, rest, suffixes] = /^on[:-]?(.)(.*?)((?:Once|Capture|Passive)*)$/.exec(key)!;
  return listenerName(first.toLowerCase() + rest) + suffixes;
}

function respell(key: string, value: Loose, source: Data, isElement: boolean): Data {
  if (key === 'class' || key === 'className') return { className: value == null ? value : cx(value) };
  if (key === 'style') return { style: value ? css(value) : undefined };
  if (key === 'ref' && (typeof value === 'string' || isRef(value))) {
    return { ref: (source.ref_for ? refList : templateRef)(value) };
  }
  if (key === 'ref_for' || key === 'ref_key') return {};
  if (!isOn(key)) return { [key]: value };
  // A custom event's exact name would not survive React's spelling.
  if (isElement && key.includes(':'))
    return {
      ref: listen(
        key.replace(/^on:?(.)/, (_, c) => c.toLowerCase()),
        value,
      ),
    };
  return { [listenerProp(key)]: value };
}

function merge(sources: unknown[], isElement: boolean) {
  let props: Data = {};
  for (const source of sources as (Data | undefined)[]) {
    for (const key in source) props = combineProps(props, respell(key, source[key], source, isElement));
  }
  return props;
}

/** Any value. Naming `ExtraProps` gives the parameters of an inline listener a type. */
type Source = ExtraProps | NonNullable<unknown> | null | undefined;

/** Merges props, in Vue's spelling or React's, for a component. Classes, styles, listeners and refs add up. */
export const mergeProps = (...sources: Source[]): Loose => merge(sources, false);

/** The same for an element, whose attributes and listeners then act as they do in Vue. */
export const elementProps = (tag: string, ...sources: Source[]): Loose => toElementProps(tag, merge(sources, true));

/** `v-on="handlers"` on a component: listener props for an object of event names. */
export function toHandlers(handlers: Data | null | undefined): Data {
  return Object.fromEntries(Object.entries(handlers ?? {}).map(([event, handler]) => [listenerName(event), handler]));
}
