// Plays one scenario in Vue and in the runtime, and expects the same trace of logs and pages from both.
import * as runtime from '@vueshift/runtime';
import { StrictMode } from 'react';
import * as vue from 'vue';

/** The page as text: sorted attributes and form state, without comments. */
export function describePage(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const text = ({ name, value }) =>
    name === 'style'
      ? node.style.cssText.split(/; ?/).filter(Boolean).sort().join('; ')
      : name === 'class'
        ? [...node.classList].sort().join(' ')
        : value;
  const attributes = [...node.attributes]
    .filter(
      (attribute) => attribute.name !== 'data-v-app' && (text(attribute) || !/^(class|style)$/.test(attribute.name)),
    )
    .map((attribute) => ` ${attribute.name}="${text(attribute)}"`)
    .sort();
  const state = node.matches('input, textarea, select') ? ` [${node.value}${node.checked ? ' checked' : ''}]` : '';
  const selected = node.selected ? ' [selected]' : '';
  const children = [...node.childNodes].map(describePage).join('');
  return `<${node.localName}${attributes.join('')}${state}${selected}>${children}</>`;
}

export function fire(target, type, init) {
  const element = typeof target === 'string' ? document.querySelector(target) : target;
  const Type = type.startsWith('key') ? KeyboardEvent : /click|mouse/.test(type) ? MouseEvent : Event;
  element.dispatchEvent(new Type(type, { bubbles: true, cancelable: true, ...init }));
}

export function fill(selector, value, event = 'input') {
  const field = document.querySelector(selector);
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, value);
  fire(field, event);
}

export const click = (selector) => () => document.querySelector(selector).click();

async function play(api, scenario, wrapper) {
  const trace = [];
  const container = document.body.appendChild(document.createElement('main'));
  const log = (...parts) => void trace.push(parts.join(' '));
  const { root, template, jsx, setup, steps = [], configure } = scenario(api, log);
  const written = api === vue ? { template, setup: () => setup ?? {} } : jsx && runtime.observer(jsx);
  const app = api.createApp(root ?? written);
  app.config.warnHandler = () => {};
  if (wrapper) app.wrapRoot(wrapper);
  configure?.(app);
  try {
    app.mount(container);
    log('mounted app');
    for (const step of [() => {}, ...steps]) {
      // Vue ignores an event that is no newer than its listener.
      await new Promise((resolve) => setTimeout(resolve, 2));
      await step();
      await api.nextTick();
      log(describePage(container));
    }
  } finally {
    app.unmount();
    container.remove();
  }
  return trace;
}

/**
 * A scenario gets the API and a `log`. It returns `steps`, and either a `root` component for both sides or a `template`
 * with its `setup` values and the same thing as `jsx`. The runtime plays it with and without StrictMode.
 */
export async function expectSameAsVue(scenario) {
  const expected = await play(vue, scenario);
  const complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
  try {
    expect(await play(runtime, scenario)).toEqual(expected);
    expect(await play(runtime, scenario, StrictMode)).toEqual(expected);
    expect(complaints.mock.calls).toEqual([]);
  } finally {
    complaints.mockRestore();
  }
}

export const likeVue = (name, scenario) => test(name, () => expectSameAsVue(scenario));
