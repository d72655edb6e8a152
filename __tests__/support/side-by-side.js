// Plays one scenario, written with Vue's API, on Vue and on the runtime. Needs jsdom.
import * as runtime from '@vueshift/runtime';
import * as runtimeRouter from '@vueshift/runtime/router';
import * as vue from 'vue';
import * as vueRouter from 'vue-router';

const realSetTimeout = setTimeout;

/** Lets the event loop turn. Unlike a time, a count does not depend on how busy the machine is. */
export async function turns(count = 12) {
  while (count-- > 0) await new Promise((resolve) => realSetTimeout(resolve));
}

function markup(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE || node.style.display === 'none') return '';
  const facts = [node.localName, ...[...node.classList].sort().map((name) => `.${name}`)];
  for (const name of ['id', 'href', 'title', 'aria-current']) {
    if (node.hasAttribute(name)) facts.push(`[${name}=${node.getAttribute(name)}]`);
  }
  return `<${facts.join('')}>${[...node.childNodes].map(markup).join('')}</>`;
}

/** A promise with its `resolve` and `reject` on it. */
export function deferred() {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
}

async function play(api, routing, scenario) {
  document.body.innerHTML = '<div id="app"></div><aside id="side"></aside><footer id="foot"></footer>';
  const log = [];
  const frames = [];
  window.requestAnimationFrame = (callback) => frames.push(callback);
  const complaints = jest.spyOn(console, 'error').mockImplementation((first) => log.push(`console.error ${first}`));
  let app;
  jest.useFakeTimers({ doNotFake: ['Date', 'nextTick', 'queueMicrotask', 'requestAnimationFrame', 'setImmediate'] });

  const note = (text) => void log.push(text);
  /** Runs a change, lets it settle and records the page. */
  async function step(change) {
    change?.();
    await turns(1);
    note(markup(document.body));
  }
  /** A component that logs its whole life. */
  const traced = (name, render, options) =>
    api.defineComponent({
      name,
      ...options,
      setup(props, context) {
        note(`${name} setup`);
        for (const hook of ['Mounted', 'Activated', 'Deactivated', 'Unmounted']) {
          api[`on${hook}`](() => note(`${name} ${hook}`));
        }
        const count = api.ref(0);
        return () =>
          render ? render(props, context) : api.h('p', { id: name, onClick: () => count.value++ }, `${count.value}`);
      },
    });

  try {
    await scenario({
      ...api,
      ...routing,
      note,
      step,
      traced,
      pass: (milliseconds) => step(() => jest.advanceTimersByTime(milliseconds)),
      asyncComponent: (setup) => api.defineComponent({ setup }),
      click: (selector) => step(() => document.querySelector(selector).click()),
      /** Two animation frames, after which a transition has its second classes. */
      paint: () => step(() => [1, 2].forEach(() => frames.splice(0).forEach((callback) => callback()))),
      /** Lets every transition end, and records only the page that is left. */
      async settle() {
        for (await turns(1); frames.length > 0; await turns(1)) frames.splice(0).forEach((callback) => callback());
        note(markup(document.body));
      },
      mount(render, ...plugins) {
        app = api.createApp(api.defineComponent({ setup: () => render }));
        app.config.errorHandler = (error) => note(`reported ${/timed out/.test(error.message) || error.message}`);
        for (const plugin of plugins) app.use(plugin);
        return step(() => app.mount('#app'));
      },
    });
    await step(() => app.unmount());
  } finally {
    complaints.mockRestore();
    jest.useRealTimers();
  }
  return withSetupsFirst(log);
}

/** React runs a new component before it changes the page, so set-up is compared by step and not by its place in it. */
function withSetupsFirst(log) {
  const steps = [[]];
  for (const line of log) {
    steps.at(-1).push(line);
    if (line.startsWith('<body')) steps.push([]);
  }
  return steps.flatMap((lines) => lines.toSorted((a, b) => b.endsWith(' setup') - a.endsWith(' setup')));
}

/** A test that passes when both leave the same log, pages included. */
export function sameAsVue(title, scenario) {
  test(title, async () => {
    for (const method of ['warn', 'info']) jest.spyOn(console, method).mockImplementation(() => {});
    const expected = await play(vue, vueRouter, scenario);
    expect(await play(runtime, runtimeRouter, scenario)).toEqual(expected);
  });
}
