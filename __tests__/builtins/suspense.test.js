/** @jest-environment jsdom */
import { deferred, sameAsVue } from '../support/side-by-side';

const eventsFor = (note) => ({
  onPending: () => note('pending'),
  onFallback: () => note('fallback'),
  onResolve: () => note('resolve'),
});

/** A component whose set-up lasts until its `load` is resolved. */
function slow({ h, asyncComponent, onMounted, onUnmounted, note }, name, inside = () => null) {
  const load = deferred();
  const component = asyncComponent(async () => {
    note(`${name} setup`);
    onMounted(() => note(`${name} mounted ${Boolean(document.getElementById(name))}`));
    onUnmounted(() => note(`${name} unmounted`));
    const text = await load;
    return () => h('div', { id: name }, [text, inside()]);
  });
  return { component, load };
}

sameAsVue('the fallback stays until nested set-ups are done', async (api) => {
  const { h, Suspense, Teleport, mount, step, note, traced } = api;
  const inner = slow(api, 'inner');
  const outer = slow(api, 'outer', () => h(inner.component));
  const [Sibling, Spinner] = [traced('Sibling'), traced('Spinner')];
  const content = () => h('section', [h(Sibling), h(outer.component), h(Teleport, { to: '#side' }, [h('b')])]);
  await mount(() => h(Suspense, eventsFor(note), { default: content, fallback: () => h(Spinner) }));
  await step(() => outer.load.resolve('1'));
  await step(() => inner.load.resolve('2'));
});

sameAsVue('content with nothing to wait for is there when its parent mounts', async (api) => {
  const { h, ref, Suspense, mount, step, note, traced } = api;
  const [on, A, B] = [ref(true), traced('A'), traced('B')];
  const Page = traced('Page', () =>
    h(Suspense, eventsFor(note), { default: () => h(on.value ? A : B), fallback: () => h('i') }),
  );
  await mount(() => h(Page));
  await step(() => (on.value = false));
});

for (const timeout of [undefined, 0, 60]) {
  sameAsVue(`a replacement is awaited, with timeout ${timeout}`, async (api) => {
    const { h, ref, Suspense, mount, step, note, traced } = api;
    const [second, third] = [slow(api, 'second'), slow(api, 'third')];
    const views = [traced('First'), second.component, third.component];
    const index = ref(0);
    const slots = { default: () => h(views[index.value]), fallback: () => h('i') };
    await mount(() => h(Suspense, { timeout, ...eventsFor(note) }, slots));
    await step(() => (index.value = 1));
    await api.pass(90);
    await step(() => second.load.resolve('2'));
    await step(() => (index.value = 2));
    await step(() => third.load.resolve('3'));
  });
}

sameAsVue('a failed set-up is reported, and the rest is shown', async (api) => {
  const { h, Suspense, asyncComponent, mount, step } = api;
  const load = deferred();
  const Broken = asyncComponent(() => load);
  await mount(() => h(Suspense, null, { default: () => h('div', [h('b'), h(Broken)]), fallback: () => h('i') }));
  await step(() => load.reject(new Error('offline')));
});

for (const suspensible of [true, false]) {
  sameAsVue(`an inner boundary and an async component, with suspensible ${suspensible}`, async (api) => {
    const { h, Suspense, defineAsyncComponent, mount, step, traced } = api;
    const [inner, download] = [slow(api, 'inner'), deferred()];
    const Lazy = defineAsyncComponent({ loader: () => download, suspensible });
    const content = () => h('div', [h(Lazy), h(Suspense, { suspensible }, { default: () => h(inner.component) })]);
    await mount(() => h(Suspense, null, { default: content, fallback: () => h('i') }));
    await step(() => download.resolve(traced('A')));
    await step(() => inner.load.resolve('1'));
  });
}

for (const mode of ['out-in', undefined]) {
  sameAsVue(`Transition, KeepAlive and Suspense nest, with mode ${mode}`, async (api) => {
    const { h, ref, Transition, KeepAlive, Suspense, mount, step, click, paint, traced } = api;
    const second = slow(api, 'second');
    const views = [traced('First'), second.component];
    const index = ref(0);
    const boundary = () => h(Suspense, null, { default: () => h(views[index.value]), fallback: () => h('i') });
    await mount(() => h(Transition, { mode }, () => h(KeepAlive, [boundary()])));
    await click('p');
    for (const change of [() => (index.value = 1), () => second.load.resolve('2')]) {
      await step(change);
      await paint();
      await paint();
    }
    // With out-in, Vue shows a kept view again without its entrance.
    if (!mode) await step(() => (index.value = 0));
    await paint();
  });
}
