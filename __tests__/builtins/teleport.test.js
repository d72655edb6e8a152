/** @jest-environment jsdom */
import { sameAsVue } from '../support/side-by-side';

sameAsVue('content moves with its state, and its events follow it', async (api) => {
  const { h, ref, Teleport, mount, step, click, note, traced } = api;
  const [to, disabled] = [ref('#side'), ref(false)];
  const Counter = traced('Counter');
  const listen = (name) => ({ onClick: () => note(`${name} clicked`) });
  await mount(() =>
    h('main', listen('main'), [
      h('nav', { id: 'slot', ...listen('slot') }),
      h('article', listen('article'), [
        h(Teleport, { to: to.value, disabled: disabled.value, defer: true }, [
          h('div', listen('box'), [h(Counter)]),
          'text',
        ]),
        h('b'),
      ]),
    ]),
  );
  for (const change of [() => (disabled.value = true), () => (to.value = '#slot'), () => (disabled.value = false)]) {
    await click('p');
    await step(change);
  }
  await click('p');
});

for (const disabled of [false, true]) {
  sameAsVue(`a list of teleports changes, ${disabled ? 'in place' : 'at the target'}`, async (api) => {
    const { h, ref, Teleport, mount, step } = api;
    const items = ref('abc');
    const teleport = (id) => h(Teleport, { to: 'body', disabled, key: id }, [h('p', { id })]);
    await mount(() => h('main', [...items.value].map(teleport)));
    for (const next of ['cab', 'dcb', 'bcd', '']) await step(() => (items.value = next));
  });
}

sameAsVue('a deferred teleport finds a later target, and a missing one shows nothing', async (api) => {
  const { h, Teleport, mount } = api;
  await mount(() =>
    h('main', [
      h(Teleport, { to: '#later', defer: true }, [h('p')]),
      h(Teleport, { to: '#never' }, [h('i')]),
      h('div', { id: 'later' }),
    ]),
  );
});

sameAsVue('a transition plays inside a teleport inside a teleport', async (api) => {
  const { h, ref, Teleport, Transition, mount, step, paint } = api;
  const on = ref(false);
  const inner = () => h(Teleport, { to: '#foot' }, [h(Transition, () => (on.value ? h('p') : null))]);
  await mount(() => h(Teleport, { to: '#side' }, [h('i'), inner()]));
  for (const next of [true, false, true]) {
    await step(() => (on.value = next));
    await paint();
  }
});

sameAsVue('a leaving element keeps what was teleported in place, and loses the rest', async (api) => {
  const { h, ref, Teleport, Transition, mount, step, paint } = api;
  const on = ref(true);
  const teleports = () => [true, false].map((disabled) => h(Teleport, { to: '#side', disabled }, [h('p')]));
  await mount(() => h(Transition, () => (on.value ? h('div', teleports()) : null)));
  await step(() => (on.value = false));
  await paint();
});
