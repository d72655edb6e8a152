import type { Data } from '../core/types';
import { bind, type Binding } from './binding';
import { reactProps } from './react-internals';

function setAttribute(element: Element, name: string, value: unknown) {
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

function setValue(element: HTMLInputElement & Data, value: unknown) {
  element._value = value;
  const text = value == null ? (element.type === 'checkbox' ? 'on' : '') : String(value);
  // An option without the attribute reports its text as its value.
  const shown = element.localName === 'option' ? element.getAttribute('value') : element.value;
  if (shown !== text) element.value = text;
  setAttribute(element, 'value', value);
}

function setProperty(element: Element & Data, name: string, value: unknown) {
  if (name === '^autofocus' && value != null) return autofocus(element);
  if (name[0] === '^') return setAttribute(element, name.slice(1), value);
  if (name === 'value') return setValue(element as HTMLInputElement, value);
  const type = typeof element[name];
  if (type === 'boolean') value = !!value || value === '';
  element[name] = value ?? (type === 'string' ? '' : type === 'number' ? 0 : value);
  if (name === 'checked' || name === 'selected') setAttribute(element, name, value ? '' : null);
}

function keepProperties(element: Element) {
  let previous: Data = {};
  function update(next: Data) {
    for (const name in previous) {
      // React may have taken the attribute over in this very commit.
      const isOurs = name[0] !== '^' || element.getAttribute(name.slice(1)) === String(previous[name]);
      if (!(name in next) && isOurs) setProperty(element, name, null);
    }
    for (const name in next) {
      // The user can change a field's value, so it is put back on every render, as in Vue. React clears the default.
      if (name === 'value' || name === 'defaultValue' || !(name in previous) || next[name] !== previous[name]) {
        setProperty(element, name, next[name]);
      }
    }
    previous = next;
  }
  return { update, dispose: () => element.isConnected && update({}) };
}

/** Sets DOM properties when their values change. A name that starts with `^` is an attribute. */
export const domProps = (properties: Data): Binding => bind(domProps, keepProperties, properties);

/** `:value` on a field or option. Unlike React's `value`, it leaves the field editable and keeps the value's type. */
export const bindValue = (value: unknown): Binding => domProps({ value });

/** The value that was bound to a checkbox, radio or option, before the DOM made a string of it. */
export function boundValue(element: HTMLInputElement | HTMLOptionElement): unknown {
  if ('_value' in element) return element._value;
  const props = reactProps(element);
  return props && 'value' in props ? props.value : element.value;
}

/** The `autofocus` attribute. React's `autoFocus` leaves it out, and takes the focus on every mount. */
export const autofocus: Binding = (element: Element | null) => {
  if (!element || element.hasAttribute('autofocus')) return;
  element.setAttribute('autofocus', '');
  // The browser looks for the attribute only as an element enters the page, and React has put this one there already.
  if (!element.contains(document.activeElement)) element.parentNode?.insertBefore(element, element.nextSibling);
};
