/** @jest-environment jsdom */
import { deferred, sameAsVue } from '../support/side-by-side';

sameAsVue('one request serves many instances, which get props, slots, listeners and refs', async (api) => {
  const { h, ref, defineAsyncComponent, defineComponent, mount, step, click, note } = api;
  const [download, count, held] = [deferred(), ref(2), ref()];
  const Real = defineComponent({
    props: ['id'],
    emits: ['pick'],
    setup(props, { slots, emit, expose }) {
      expose({ answer: 42 });
      return () => h('p', { id: props.id, onClick: () => emit('pick', props.id) }, slots.default());
    },
  });
  const Lazy = defineAsyncComponent(() => (note('request'), download));
  const item = (_, index) => h(Lazy, { id: `n${index}`, key: index, ref: held, onPick: note }, () => 'text');
  await mount(() => h('main', Array.from({ length: count.value }, item)));
  note(`${held.value?.answer}`);
  await step(() => download.resolve({ __esModule: true, default: Real }));
  note(`${held.value.answer}`);
  await step(() => count.value++);
  await click('#n2');
});

function withStates({ h, defineAsyncComponent, defineComponent }, options) {
  return defineAsyncComponent({
    loadingComponent: defineComponent({ setup: () => () => h('i') }),
    errorComponent: defineComponent({ props: ['error'], setup: (props) => () => h('b', props.error.name) }),
    ...options,
  });
}

sameAsVue('the loading component waits for the delay, and a late result ends a timeout', async (api) => {
  const download = deferred();
  const Lazy = withStates(api, { loader: () => download, delay: 60, timeout: 300 });
  await api.mount(() => api.h(Lazy));
  await api.pass(90);
  await api.pass(250);
  await api.step(() => download.resolve(api.traced('A')));
});

sameAsVue('onError decides on retries, and the next instance starts again', async (api) => {
  const { h, ref, mount, step, note, traced } = api;
  const on = ref(true);
  let download;
  const Lazy = withStates(api, {
    loader: () => (download = deferred()),
    delay: 0,
    onError: (error, retry, fail, attempts) => (note(`${error.message} ${attempts}`), attempts < 2 ? retry() : fail()),
  });
  await mount(() => (on.value ? h(Lazy) : null));
  await step(() => download.reject('first'));
  await step(() => download.reject(new Error('second')));
  await step(() => (on.value = false));
  await step(() => (on.value = true));
  await step(() => download.resolve(traced('A')));
});

sameAsVue('a result that a newer request has overtaken is ignored', async (api) => {
  const { h, ref, mount, step, traced } = api;
  const [key, downloads] = [ref(0), []];
  const Lazy = withStates(api, { loader: () => (downloads[key.value] = deferred()), timeout: 100 });
  await mount(() => h(Lazy, { key: key.value }));
  await api.pass(130);
  await step(() => key.value++);
  await step(() => downloads[0].resolve(traced('Stale')));
  await step(() => downloads[1].resolve(traced('Fresh')));
});
