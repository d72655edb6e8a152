/** @jest-environment jsdom */
import { click, likeVue } from './oracle';

const text = () => document.querySelector('main').textContent;

function logHooks(api, log, name) {
  log(name, 'setup');
  for (const hook of ['BeforeMount', 'Mounted', 'BeforeUpdate', 'Updated', 'Unmounted']) {
    api[`on${hook}`](() => log(name, hook, text()));
  }
  api.onBeforeUnmount(() => log(name, 'BeforeUnmount', text()));
}

likeVue('hooks run in order, each seeing the page of its moment', (api, log) => {
  const { defineComponent, h, ref } = api;
  const [count, open] = [ref(0), ref(true)];
  const Child = defineComponent({
    props: ['count'],
    setup: (props) => (logHooks(api, log, 'child'), () => h('b', props.count)),
  });
  const Parent = defineComponent(() => (logHooks(api, log, 'parent'), () => h('p', h(Child, { count: count.value }))));
  return {
    root: defineComponent(() => () => h('div', [open.value && h(Parent)])),
    steps: [() => count.value++, () => (open.value = false), () => (open.value = true)],
  };
});

likeVue(
  'the first render shows what beforeMount has set',
  ({ defineComponent, h, onBeforeMount, onUpdated, ref }, log) => ({
    root: defineComponent(() => {
      const user = ref(null);
      onBeforeMount(() => (user.value = { name: 'Ida' }));
      onUpdated(() => log('updated'));
      return () => h('p', user.value.name);
    }),
  }),
);

likeVue('watchers run at the write, before the render or after it', (api, log) => {
  const count = api.ref(0);
  return {
    root: api.defineComponent(() => {
      for (const flush of ['post', 'pre', 'sync']) {
        api.watch(count, (now, before) => log(flush, before, now, text()), { flush });
        api.watchEffect(
          (onCleanup) => {
            log(flush, 'effect', count.value, text());
            onCleanup(() => log(flush, 'cleanup'));
          },
          { flush },
        );
      }
      return () => api.h('p', count.value);
    }),
    steps: [() => (count.value++, log('between'), count.value++), () => (count.value++, count.value--)],
  };
});

likeVue('a write that removes a child reaches neither its watchers nor its computed values', (api, log) => {
  const { computed, defineComponent, h, ref, watch } = api;
  const user = ref({ name: 'Ida' });
  const Child = defineComponent(() => {
    const name = computed(() => user.value.name);
    watch(user, () => log('child heard'));
    return () => h('b', name.value);
  });
  return {
    root: defineComponent(() => () => h('p', user.value && h(Child))),
    steps: [() => (user.value = { name: 'Bo' }), () => (user.value = null)],
  };
});

likeVue(
  'a watcher of props runs before the render that shows them',
  ({ defineComponent, h, onUpdated, ref, watch }, log) => {
    const page = ref(1);
    const Child = defineComponent({
      props: ['page'],
      setup(props) {
        const label = ref('first');
        watch(
          () => props.page,
          (now) => (label.value = `page ${now}`),
        );
        onUpdated(() => log('updated', text()));
        return () => h('b', label.value);
      },
    });
    return { root: defineComponent(() => () => h(Child, { page: page.value })), steps: [() => page.value++] };
  },
);

likeVue('only components whose input changed are updated', ({ computed, defineComponent, h, onUpdated, ref }, log) => {
  const [chosen, title] = [ref(0), ref('a')];
  const Row = defineComponent({
    props: ['id'],
    emits: ['pick'],
    setup(props, { emit }) {
      const isChosen = computed(() => chosen.value === props.id);
      onUpdated(() => log('row', props.id));
      return () => h('button', { id: `r${props.id}`, onClick: () => emit('pick') }, `${isChosen.value}`);
    },
  });
  const row = (id) => h(Row, { id, onPick: () => (chosen.value = id) });
  return {
    root: defineComponent(() => () => h('div', [title.value, [0, 1, 2].map(row)])),
    steps: [click('#r2'), () => (title.value = 'b'), click('#r1')],
  };
});

likeVue(
  'writes from set-up and from hooks settle within one tick',
  ({ defineComponent, h, onMounted, ref, watch }, log) => {
    const [children, measured] = [ref(0), ref(0)];
    const Child = defineComponent(() => {
      children.value++;
      const own = ref(0);
      watch(own, () => log('own', text()));
      own.value++;
      onMounted(() => measured.value++);
      return () => h('i');
    });
    return { root: defineComponent(() => () => h('p', [`${children.value}/${measured.value}`, h(Child), h(Child)])) };
  },
);

likeVue('errors climb through onErrorCaptured to the app', (api, log) => {
  const { defineComponent, h, onErrorCaptured, onMounted, ref, watch } = api;
  const [broken, count] = [ref(false), ref(0)];
  const fail = (message) => () => {
    throw new Error(message);
  };
  const Faulty = defineComponent(() => {
    onMounted(fail('hook'));
    watch(count, fail('quiet watcher'));
    const buttons = () => [
      h('button', { id: 'now', onClick: fail('handler') }),
      h('button', { id: 'later', onClick: async () => fail('promise')() }),
      h('input', { onChange: fail('listener') }),
    ];
    return () => (broken.value ? fail('render')() : h('p', buttons()));
  });
  return {
    root: defineComponent(() => {
      onErrorCaptured((error, _, info) => (log('captured', error.message, info), !error.message.startsWith('quiet')));
      return () => h('div', ['still here', h(Faulty)]);
    }),
    configure: (app) => (app.config.errorHandler = (error) => log('app', error.message)),
    steps: [
      click('#now'),
      click('#later'),
      () => document.querySelector('input').dispatchEvent(new Event('change')),
      () => count.value++,
      () => (broken.value = true),
      () => (broken.value = false),
    ],
  };
});

likeVue(
  'inject finds the nearest provider, then the app, then the default',
  ({ defineComponent, h, inject, provide }) => {
    const Leaf = defineComponent(() => {
      const found = [inject('tone'), inject('shop'), inject('tax', 19), inject('made', () => 'made', true)];
      return () => h('i', found.join());
    });
    const Scope = defineComponent((_, { slots }) => {
      provide('tone', `${inject('tone')}+`);
      return () => h('div', slots.default());
    });
    return {
      root: defineComponent(() => () => [h(Leaf), h(Scope, () => [h(Leaf), h(Scope, () => h(Leaf))])]),
      configure: (app) => app.provide('tone', 'app').provide('shop', 'Corner'),
    };
  },
);

likeVue('a watcher of a template ref runs after the mounted hooks', (api, log) => {
  const shown = api.ref(false);
  const Child = api.defineComponent(() => {
    const element = api.ref(null);
    api.watch(element, () => log('pre'));
    api.watch(element, () => log('post'), { flush: 'post' });
    api.watchPostEffect(() => log('effect', element.value?.localName));
    api.onMounted(() => log('mounted', element.value.localName));
    return () => api.h('b', { ref: element });
  });
  return { root: api.defineComponent(() => () => shown.value && api.h(Child)), steps: [() => (shown.value = true)] };
});
