/** @jest-environment jsdom */
import { Dynamic, Lazy, mergeProps, observer, renderSlot, useDefaults, useModel, useWatch } from '@vueshift/runtime';
import { click, fire, likeVue } from './oracle';

likeVue('runtime declarations cast Booleans and fill in defaults', ({ defineComponent, h, toRefs }) => {
  const Seat = defineComponent({
    props: {
      seatNumber: { type: Number, default: 1 },
      legRoom: Boolean,
      meal: [Boolean, String],
      note: [String, Boolean],
      format: { type: Function, default: (n) => `#${n}` },
      row: { default: (raw) => [raw.seatNumber] },
    },
    setup: (props) => () => h('p', `${JSON.stringify(props, Object.keys(toRefs(props)).sort())} ${props.format(2)}`),
  });
  const uses = [
    { seatNumber: 2 },
    { 'seat-number': 3, legRoom: '', meal: '', note: '' },
    { seatNumber: null, legRoom: undefined },
  ];
  return { root: defineComponent(() => () => uses.map((props) => h(Seat, props))) };
});

likeVue('a default made by a function keeps its identity', ({ ref, watch }, log) => {
  const [name, tags] = [ref('a'), ref()];
  const Parcel = observer((given) => {
    const props = useDefaults(given, { tags: () => ['new'], fragile: Boolean });
    useWatch(
      () => props.tags,
      (now) => log(now),
    );
    return <p>{`${props.name} ${props.tags} ${props.fragile}`}</p>;
  });
  return {
    jsx: () => <Parcel name={name.value} tags={tags.value} />,
    template: '<Parcel :name :tags />',
    setup: { name, tags },
    configure: (app) =>
      app.component('Parcel', {
        props: { name: String, tags: { default: () => ['new'] }, fragile: Boolean },
        setup: (props) =>
          void watch(
            () => props.tags,
            (now) => log(now),
          ),
        template: '<p>{{ name }} {{ `${tags}` }} {{ fragile }}</p>',
      }),
    steps: [() => (name.value = 'b'), () => (tags.value = ['gift']), () => (tags.value = undefined)],
  };
});

likeVue('attributes and listeners fall through two levels', ({ defineComponent, h, ref }, log) => {
  const armed = ref(false);
  const say = (name) => (event) => log(name, event.type, event instanceof Event);
  const Base = defineComponent(
    () => () => h('button', { class: 'base', style: 'color: blue; top: 0', title: 'base', onClick: say('base') }),
  );
  const Danger = defineComponent(() => () => h(Base, { class: 'danger', title: 'danger', onClick: say('danger') }));
  const attributes = () => ({
    class: { armed: armed.value },
    style: { color: armed.value ? 'red' : 'green' },
    tabindex: 2,
    'aria-pressed': armed.value,
    unknownName: armed.value,
    disabled: armed.value && '',
    onClick: say('app'),
    onFocus: say('app'),
    onKeydownOnce: say('app'),
    onShowToast: say('app'),
  });
  const fireAll = () => ['click', 'focus', 'keydown', 'show-toast'].forEach((type) => fire('button', type));
  return {
    root: defineComponent(() => () => h(Danger, attributes())),
    steps: [fireAll, fireAll, () => (armed.value = true)],
  };
});

likeVue('attrs holds what is not declared, and can be put elsewhere', ({ defineComponent, h, ref }, log) => {
  const required = ref(false);
  const Field = defineComponent({
    inheritAttrs: false,
    props: ['label'],
    emits: ['save'],
    setup:
      (props, { attrs }) =>
      () =>
        h('label', [
          `${props.label} ${Object.keys(attrs).sort()} ${attrs.class} ${attrs.maxlength}`,
          h('input', attrs),
        ]),
  });
  const given = () => ({ label: 'Why', class: 'narrow', maxlength: 5, onSave() {}, onInput: () => log('input') });
  return {
    root: defineComponent(() => () => h(Field, { ...given(), ...(required.value && { required: true }) })),
    steps: [() => fire('input', 'input'), () => (required.value = true), () => (required.value = false)],
  };
});

likeVue('emit reaches plain, once and model listeners', ({ defineComponent, h }, log) => {
  const Child = defineComponent({
    props: ['minPriceModifiers'],
    emits: ['stock-low', 'click', 'update:minPrice'],
    setup(_, { emit }) {
      const onClick = () => (emit('stock-low', 1, 2), emit('click', 'own'), emit('update:minPrice', ' 4 '));
      return () => h('button', { onClick });
    },
  });
  const listeners = {
    onStockLow: [log, log],
    onStockLowOnce: () => log('once'),
    onClick: log,
    'onUpdate:minPrice': (price) => log(typeof price, price),
    minPriceModifiers: { number: true },
  };
  return { root: defineComponent(() => () => h(Child, listeners)), steps: [click('button'), click('button')] };
});

likeVue('a model follows its parent when bound, and itself when not', ({ ref, useModel: useVueModel }) => {
  const seats = ref(5);
  const Stepper = observer((props) => {
    const count = useModel(props, 'modelValue', { default: 1 });
    return <button onClick={() => count.value++}>{count.value}</button>;
  });
  const clickAll = () => document.querySelectorAll('button').forEach((button) => button.click());
  return {
    jsx: () => (
      <p>
        <Stepper modelValue={seats.value} onUpdateModelValue={(n) => (seats.value = Math.min(n, 6))} />
        <Stepper modelValue={seats.value} />
        <Stepper />
      </p>
    ),
    template: `<p><Stepper :modelValue="seats" @update:modelValue="seats = Math.min($event, 6)" /><Stepper :modelValue="seats" /><Stepper /></p>`,
    setup: { seats },
    configure: (app) =>
      app.component('Stepper', {
        props: { modelValue: { default: 1 } },
        setup: (props) => ({ count: useVueModel(props, 'modelValue') }),
        template: '<button @click="count++">{{ count }}</button>',
      }),
    steps: [clickAll, clickAll, () => (seats.value = 0)],
  };
});

likeVue('slots are lazy, and fall back when they come to nothing', ({ ref }) => {
  const [user, notes] = [ref(null), ref([])];
  const Box = observer((props) => (
    <div>
      {props.open && props.children}
      {renderSlot(props, 'top-bar', { n: 1 }, () => 'empty')}
    </div>
  ));
  const bar = ({ n }) => notes.value.map((note) => <i key={note}>{note + n}</i>);
  return {
    jsx: () => (
      <Box open={!!user.value} slots={{ 'top-bar': bar }}>
        <Lazy>{() => user.value.name}</Lazy>
      </Box>
    ),
    template:
      '<Box :open="!!user">{{ user.name }}<template #top-bar="{ n }"><i v-for="note in notes">{{ note + n }}</i></template></Box>',
    setup: { user, notes },
    configure: (app) =>
      app.component('Box', {
        props: ['open'],
        template: '<div><slot v-if="open" /><slot name="top-bar" :n="1">empty</slot></div>',
      }),
    steps: [
      () => (user.value = { name: 'Ida' }),
      () => (user.value.name = 'Bo'),
      () => notes.value.push('a'),
      () => (user.value = null),
    ],
  };
});

likeVue(
  'a ref to a component holds what it exposes, and its element',
  ({ defineComponent, h, onMounted, ref }, log) => {
    const [child, shown] = [ref(null), ref(true)];
    const Child = defineComponent((_, { expose }) => {
      const query = ref('a');
      expose({ query });
      return () => h('b', query.value);
    });
    return {
      root: defineComponent(() => {
        onMounted(() => log(child.value.$el.outerHTML, child.value.$parent.$el.localName));
        return () => h('p', [shown.value && h(Child, { ref: child }), child.value?.query]);
      }),
      steps: [() => (child.value.query = 'b'), () => (shown.value = false), () => log(child.value)],
    };
  },
);

likeVue('a dynamic component may be a tag, a name or a function', ({ h, shallowRef }, log) => {
  const Pill = (props, { slots }) => h('em', [props.text, slots.default()]);
  Pill.props = ['text'];
  const is = shallowRef('h1');
  const extra = { class: ['x'], onDblclick: () => log('twice') };
  const become = (next) => () => ((is.value = next), fire('.x', 'dblclick'));
  return {
    jsx: () => (
      <Dynamic is={is.value} {...mergeProps({ title: 't' }, extra)}>
        body
      </Dynamic>
    ),
    template: '<component :is title="t" v-bind="extra">body</component>',
    setup: { is, extra },
    configure: (app) => app.component('ThePill', Pill),
    steps: [become(Pill), become('the-pill'), become(null)],
  };
});

likeVue('render shows a node outside the app, with its context', (api, log) => {
  const { defineComponent, h, inject, onUnmounted, ref, render } = api;
  const Toast = defineComponent((_, { expose }) => {
    const text = ref(inject('shop'));
    expose({ text });
    onUnmounted(() => log('gone'));
    return () => h('b', text.value);
  });
  const host = document.createElement('div');
  const node = h(Toast);
  return {
    root: defineComponent(() => () => null),
    configure: (app) => (node.appContext = app.provide('shop', 'Corner')._context),
    steps: [
      () => (render(node, host), log(node.el.outerHTML), (node.component.exposed.text.value = 'new')),
      () => (log(host.innerHTML), render(null, host), log(host.childNodes.length)),
    ],
  };
});

likeVue('an app can be mounted from set-up and unmounted while its owner unmounts', (api) => {
  const { createApp, defineComponent, h, onBeforeUnmount, ref } = api;
  const shown = ref(false);
  const Owner = defineComponent(() => {
    const inner = createApp(defineComponent(() => () => h('b', 'inner')));
    inner.mount(document.querySelector('aside'));
    onBeforeUnmount(() => inner.unmount());
    return () => null;
  });
  return {
    root: defineComponent(() => () => [h('aside'), shown.value && h(Owner)]),
    steps: [() => (shown.value = true), () => (shown.value = false)],
  };
});
