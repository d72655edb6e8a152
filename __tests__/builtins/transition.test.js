/** @jest-environment jsdom */
import { sameAsVue } from '../support/side-by-side';

/** Hooks that log, and a function that ends the transitions under way. */
function manualHooks(note) {
  const running = [];
  const hooks = {};
  for (const stage of ['Enter', 'Leave', 'Appear']) {
    for (const name of [`onBefore${stage}`, `onAfter${stage}`, `on${stage}Cancelled`]) {
      hooks[name] = (element) => note(`${name} ${element.id}`);
    }
    hooks[`on${stage}`] = (element, done) => {
      note(`on${stage} ${element.id} ${element.isConnected}`);
      running.push(done);
    };
  }
  return { hooks, finish: () => running.splice(0).forEach((done) => done()) };
}

const toggled = {
  'a conditional element':
    ({ h }, on) =>
    () =>
      on.value ? h('p', { id: 'a' }, 'text') : null,
  'a shown element':
    ({ h, withDirectives, vShow }, on) =>
    () =>
      withDirectives(h('p', { id: 'a' }), [[vShow, on.value]]),
  'a changed key':
    ({ h }, on) =>
    () =>
      h('p', { id: `${on.value}`, key: `${on.value}` }),
  "a component's own root": ({ h, defineComponent }, on) => {
    const Inner = defineComponent({ setup: () => () => (on.value ? h('p', { id: 'a' }) : null) });
    return () => h(Inner);
  },
  'teleported content':
    ({ h, Teleport }, on) =>
    () =>
      h(Teleport, { to: '#side' }, [on.value ? h('p', { id: 'a' }) : null]),
};

for (const [title, makeChild] of Object.entries(toggled)) {
  for (const appear of [false, true]) {
    sameAsVue(`${title} enters and leaves, and is interrupted${appear ? ', with appear' : ''}`, async (api) => {
      const { h, ref, Transition, mount, step, paint, note } = api;
      const on = ref(true);
      const toggle = () => step(() => (on.value = !on.value));
      const { hooks, finish } = manualHooks(note);
      // Vue's compiler adds this around `v-show`.
      const persisted = title === 'a shown element';
      const child = makeChild(api, on);
      await mount(() =>
        h('main', [h('i'), h(Transition, { name: 'fade', appear, persisted, ...hooks }, child), h('b')]),
      );
      for (const action of [
        paint,
        finish,
        toggle,
        paint,
        finish,
        toggle,
        paint,
        toggle,
        paint,
        toggle,
        paint,
        finish,
      ]) {
        await (action === finish ? step(finish) : action());
      }
    });
  }
}

for (const mode of ['out-in', 'in-out', undefined]) {
  sameAsVue(`with mode ${mode}, components swap in order`, async (api) => {
    const { h, ref, Transition, mount, step, paint, note, traced } = api;
    const views = [traced('A'), traced('B'), traced('C')];
    const index = ref(0);
    const { hooks, finish } = manualHooks(note);
    await mount(() => h(Transition, { mode, ...hooks }, () => h(views[index.value])));
    for (const next of [1, 2]) {
      await step(() => (index.value = next));
      await paint();
      await step(finish);
      await paint();
      await step(finish);
    }
  });
}

sameAsVue('with mode out-in, only the latest child is ever set up', async (api) => {
  const { h, ref, Transition, mount, step, note, traced } = api;
  const views = [traced('A'), traced('B'), traced('C')];
  const index = ref(0);
  const { hooks, finish } = manualHooks(note);
  await mount(() => h(Transition, { mode: 'out-in', css: false, ...hooks }, () => h(views[index.value])));
  await step(() => (index.value = 1));
  await step(() => (index.value = 2));
  await step(finish);
});

sameAsVue('custom classes outlive a change of class, and end with the duration', async (api) => {
  const { h, ref, Transition, mount, step, paint } = api;
  const [on, tone] = [ref(false), ref('dark')];
  const props = {
    enterActiveClass: 'slow going',
    enterFromClass: '',
    duration: { enter: 60, leave: 0 },
    title: 'passed',
  };
  await mount(() => h(Transition, props, () => (on.value ? h('p', { class: tone.value }) : null)));
  await step(() => (on.value = true));
  await paint();
  await step(() => (tone.value = 'light'));
  await api.pass(90);
});

sameAsVue('a transition that is removed with its parent plays nothing', async (api) => {
  const { h, ref, Transition, mount, step, note } = api;
  const on = ref(true);
  const { hooks } = manualHooks(note);
  await mount(() => h('main', [on.value ? h(Transition, hooks, () => h('p')) : null]));
  await step(() => (on.value = false));
  await step(() => (on.value = true));
});

for (const tag of ['ul', undefined]) {
  sameAsVue(`the items of a group with tag ${tag} enter and leave in place`, async (api) => {
    const { h, ref, TransitionGroup, mount, step, paint, note } = api;
    const items = ref(['a', 'b', 'c']);
    const { hooks, finish } = manualHooks(note);
    const list = () => items.value.map((id) => h('p', { id, key: id }));
    await mount(() => h(TransitionGroup, { tag, ...hooks, ...(tag && { class: 'list' }) }, list));
    for (const next of ['ac', 'dac', 'dace', 'da', 'dac']) {
      await step(() => (items.value = [...next]));
      await paint();
      if (next !== 'da') await step(finish);
    }
  });
}
