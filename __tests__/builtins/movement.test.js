// What only a browser can show: real styles, real end events and real positions. Vue is the oracle.
/* global api, until */
const { pageWith } = require('../support/page-with');

const sourceFor = (library) => `
  import * as api from '${library}';
  window.api = api;
  window.until = async (isSo) => { while (!isSo()) await new Promise(requestAnimationFrame); };
`;

async function expectSame(css, scenario) {
  const results = [];
  for (const library of ['vue', './runtime/src']) {
    const { page, errors } = await pageWith(sourceFor(library));
    await page.addStyleTag({ content: css });
    results.push({ seen: await page.evaluate(scenario), errors });
    await page.close();
  }
  expect(results[1]).toEqual(results[0]);
  return results[0].seen;
}

test('items glide from where they were, also in a group inside a group', async () => {
  const css = 'p { height: 20px; margin: 0 } .v-move { transition: transform 60s linear }';
  const seen = await expectSame(css, async () => {
    const { createApp, defineComponent, h, nextTick, ref, TransitionGroup } = api;
    const rows = ref(['abc', 'de']);
    const row = (letters) =>
      h(TransitionGroup, { tag: 'div', key: letters.length }, () => [...letters].map((id) => h('p', { id, key: id })));
    createApp(defineComponent(() => () => h(TransitionGroup, { tag: 'main' }, () => rows.value.map(row)))).mount(
      '#app',
    );
    const look = () =>
      [...document.querySelectorAll('p')].map(
        (p) => `${p.id} ${p.className} ${Math.round(p.getBoundingClientRect().top)}`,
      );
    const seen = [];
    for (const next of [
      ['cab', 'de'],
      ['ed', 'cab'],
    ]) {
      rows.value = next;
      await nextTick();
      document.getAnimations().forEach((one) => (one.pause(), (one.currentTime = 30_000)));
      seen.push(look());
      document.getAnimations().forEach((one) => one.finish());
      await until(() => !document.querySelector('.v-move'));
    }
    return seen;
  });
  expect(seen[0]).toEqual(['c v-move 20', 'a v-move 10', 'b v-move 30', 'd  60', 'e  80']);
});

test('a group that an earlier one pushes down does not glide', async () => {
  const seen = await expectSame('.v-move { transition: transform 60s }', async () => {
    const { createApp, defineComponent, h, nextTick, ref, TransitionGroup } = api;
    const ids = ref(['a']);
    const group = () => h(TransitionGroup, { tag: 'div' }, () => ids.value.map((id) => h('p', { key: id }, id)));
    createApp(defineComponent(() => () => h('main', [group(), group()]))).mount('#app');
    ids.value.push('b');
    await nextTick();
    return document.querySelectorAll('.v-move').length;
  });
  expect(seen).toBe(0);
});

test('a leaving element keeps its scroll position, and goes with the end of the chosen kind', async () => {
  const css = `
    section { height: 20px; overflow: auto } p { height: 200px }
    .v-leave-active { transition: opacity 60s; animation: spin 30s } .v-leave-to { opacity: 0 }
    @keyframes spin { to { rotate: 1turn } }`;
  const seen = await expectSame(css, async () => {
    const { createApp, defineComponent, h, ref, Transition } = api;
    const on = ref(true);
    const fading = (type) =>
      h(Transition, { type }, () => (on.value ? h('section', { id: type ?? 'longer' }, [h('p')]) : null));
    createApp(defineComponent(() => () => h('main', [fading('animation'), fading(undefined)]))).mount('#app');
    const sections = () => [...document.querySelectorAll('section')];
    sections().forEach((section) => (section.scrollTop = 50));
    on.value = false;
    await until(() => document.querySelector('.v-leave-to'));
    const seen = [];
    for (const kind of [CSSAnimation, CSSTransition]) {
      const count = sections().length;
      seen.push(sections().map(({ id, scrollTop }) => `${id} ${scrollTop}`));
      document.getAnimations().forEach((one) => one instanceof kind && one.finish());
      await until(() => sections().length < count);
    }
    return seen;
  });
  expect(seen).toEqual([['animation 50', 'longer 50'], ['longer 50']]);
});
