/** @jest-environment jsdom */
import { deferred, sameAsVue } from '../support/side-by-side';

const options = {
  'no options': {},
  max: { max: 2 },
  'max of one': { max: '1' },
  'include as a list': { include: 'A,C' },
  'exclude as an array': { exclude: [/^B/g, 'C'] },
};

for (const [title, props] of Object.entries(options)) {
  sameAsVue(`views keep their state, with ${title}`, async ({ h, ref, KeepAlive, mount, step, click, traced }) => {
    const views = { A: traced('A'), B: traced('B'), C: traced('C') };
    const name = ref('A');
    await mount(() => h('main', [h(KeepAlive, props, [h(views[name.value])]), h('b')]));
    for (const next of 'BACBBA') {
      await click('p');
      await step(() => (name.value = next));
    }
    await step(() => (name.value = 'none'));
    await step(() => (name.value = 'B'));
  });
}

sameAsVue('a hidden view is dropped when include changes', async ({ h, ref, KeepAlive, mount, step, traced }) => {
  const views = [traced('A'), traced('B')];
  const [index, include] = [ref(0), ref(['A', 'B'])];
  await mount(() => h(KeepAlive, { include: include.value }, [h(views[index.value])]));
  await step(() => (index.value = 1));
  await step(() => include.value.shift());
  await step(() => (index.value = 0));
});

sameAsVue('descendants are told, unless they are hidden already', async (api) => {
  const { h, ref, KeepAlive, mount, step, traced } = api;
  const [outer, inner] = [ref(true), ref(true)];
  const [X, Y, Z] = [traced('X'), traced('Y'), traced('Z')];
  const Page = traced('Page', () => h('div', [h(KeepAlive, [h(inner.value ? X : Y)]), h(Z)]));
  await mount(() => h(KeepAlive, () => (outer.value ? h(Page) : null)));
  await step(() => (inner.value = false));
  await step(() => (outer.value = false));
  await step(() => (outer.value = true));
  await step(() => (inner.value = true));
});

sameAsVue('a hidden view with several roots follows changes, and its ref is unset', async (api) => {
  const { h, ref, KeepAlive, mount, step, defineComponent, note } = api;
  const [on, rows, held] = [ref(true), ref(['a']), ref()];
  const List = defineComponent({ setup: () => () => ['text', ...rows.value.map((id) => h('p', { id, key: id }))] });
  await mount(() => h('main', [h(KeepAlive, () => (on.value ? h(List, { ref: held }) : h('i')))]));
  await step(() => (on.value = false));
  note(`${Boolean(held.value)}`);
  await step(() => (rows.value = ['c', 'b', 'a']));
  await step(() => rows.value.pop());
  await step(() => (on.value = true));
  note(`${Boolean(held.value)}`);
});

sameAsVue('an async view goes by the name of what it loads', async (api) => {
  const { h, ref, KeepAlive, defineAsyncComponent, mount, step, click, traced } = api;
  const [on, download] = [ref(true), deferred()];
  const Lazy = defineAsyncComponent(() => download);
  await mount(() => h(KeepAlive, { include: 'A' }, () => (on.value ? h(Lazy) : null)));
  await step(() => download.resolve(traced('A')));
  await click('p');
  await step(() => (on.value = false));
  await step(() => (on.value = true));
});

for (const mode of ['out-in', undefined]) {
  sameAsVue(`kept views are transitioned, with mode ${mode}`, async (api) => {
    const { h, ref, KeepAlive, Transition, mount, step, click, paint, traced } = api;
    const views = [traced('A'), traced('B')];
    const index = ref(0);
    await mount(() => h(Transition, { mode }, () => h(KeepAlive, [h(views[index.value])])));
    for (const next of [1, 0, 1]) {
      await click('p');
      await step(() => (index.value = next));
      await paint();
      await paint();
    }
  });
}
