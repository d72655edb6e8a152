// Runs a small app in jsdom, as Vue and as migrated, and records its page after each step.
import '../support/text-encoder';
import path from 'node:path';
import { compileScript, parse } from '@vue/compiler-sfc';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import ts from 'typescript';
import * as vue from 'vue';
import { describePage, fire } from '../runtime/core/oracle';
import { allNames, migrate } from '../support/migrate';

const MAIN = "import { createApp } from 'vue'\nimport App from './App.vue'\n\ncreateApp(App).mount('#app')\n";

export const withEntry = (sources) => ({ 'main.ts': MAIN, ...sources });

export const lower = (sources) => migrate(withEntry(sources), allNames);

function compile(file, source) {
  if (!file.endsWith('.vue')) return source;
  const { descriptor } = parse(/<script/.test(source) ? source : `<script setup>;</script>${source}`);
  return compileScript(descriptor, { id: file, inlineTemplate: true }).content;
}

function loader(sources) {
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const loaded = {};
  return function load(specifier) {
    if (!specifier.startsWith('.')) return require(specifier);
    if (specifier.endsWith('.css')) return {};
    const file = Object.keys(sources).find(
      (name) => !name.endsWith('.css') && path.parse(name).name === path.parse(specifier).name,
    );
    if (!loaded[file]) {
      const { outputText } = ts.transpileModule(compile(file, sources[file]), { fileName: 'a.tsx', compilerOptions });
      new Function('exports', 'require', outputText)((loaded[file] = {}), load);
    }
    return loaded[file];
  };
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 2));

function hover(element, isEntering) {
  const relatedTarget = document.body;
  fire(element, isEntering ? 'mouseover' : 'mouseout', { relatedTarget });
  for (let outer = element; outer !== relatedTarget; outer = outer.parentNode)
    fire(outer, isEntering ? 'mouseenter' : 'mouseleave', { bubbles: false });
}

function act(container, step) {
  const [, action, selector, text] = /^(\w+) ([^|]+?)(?: \| (.*))?$/.exec(step);
  if (action === 'announce') return window.dispatchEvent(new Event(selector));
  const element = container.querySelector(selector);
  // A row may be gone, which the pages then show.
  if (!element && selector.startsWith('.')) return;
  if (action === 'click') return element.click();
  if (action === 'press') return fire(element, 'keydown', { key: text });
  if (action === 'enter' || action === 'leave') return hover(element, action === 'enter');
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), 'value').set.call(element, text ?? '');
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
}

/** React mirrors a field's state in its markup, and a scope attribute shows only through styles. */
const pageOf = (container) =>
  describePage(container)
    .replace(/ (value|checked|data-v-\w+)="[^"]*"/g, '')
    .replace(/(<textarea[^>]*>)[^<]*/g, '$1');

const surroundings = () => JSON.stringify([document.title, document.body.className, { ...localStorage }]);

/** Steps are `click`, `enter` and `leave SELECTOR`, `fill` and `press SELECTOR | text`, and `announce EVENT` for the window. */
export async function play(sources, steps) {
  const container = document.body.appendChild(document.createElement('main'));
  const record = [];
  localStorage.clear();
  document.title = document.body.className = '';
  const spies = ['log', 'error'].map((method) =>
    jest.spyOn(console, method).mockImplementation((...parts) => record.push(`${method}: ${parts.join(' ')}`)),
  );
  const load = loader(sources);
  const App = load('./App').default;
  // An app with plugins has an entry of its own, which mounts it and exports it.
  const hasEntry = /export const app/.test(sources['main.ts'] ?? '');
  container.id = 'app';
  const root = hasEntry ? load('./main').app : 'App.vue' in sources ? vue.createApp(App) : createRoot(container);
  try {
    if (!root.mount) root.render(createElement(App));
    else if (!hasEntry) root.mount(container);
    for (const step of [undefined, ...steps]) {
      if (step) act(container, step);
      // React renders in a task of its own, and so do the effects that follow.
      for (let turn = 0; turn < 4; turn++) await pause();
      record.push(pageOf(container) + surroundings());
    }
    return record;
  } finally {
    root.unmount();
    await pause();
    container.remove();
    for (const spy of spies) spy.mockRestore();
  }
}
