// A library in the manner of the public kits. Each export does one thing that some of them rely on.
import {
  camelize,
  cloneVNode,
  computed,
  getCurrentInstance,
  h,
  mergeProps,
  onMounted,
  ref,
  shallowRef,
  toHandlerKey,
  Transition,
} from 'vue';
import { RouterLink, useRoute } from 'vue-router';

const flatten = (nodes) => nodes.flatMap((node) => (Array.isArray(node.children) ? flatten(node.children) : node));

/** Never rendered: its parent knows it by its mark, and reads its props. */
const Choice = Object.assign(() => null, { isChoice: true });

const Choices = (_, { slots }) =>
  h(
    'ul',
    flatten(slots.default())
      .filter(({ type }) => type.isChoice)
      .map(({ props, children }) => h('li', props, children.default())),
  );

export const Kit = {
  install(app) {
    app.component('KitChoices', Choices).component('KitChoice', Choice).provide('tone', 'warm');
    app.mixin({
      computed: {
        $tone() {
          return (this.$.parent?.provides ?? this.$.vnode.appContext.provides).tone;
        },
      },
    });
  },
};

export const Toggle = {
  props: { open: { type: Boolean, default: undefined }, label: String },
  emits: ['update:open', 'afterFlip'],
  setup(props, { emit }) {
    const own = ref(true);
    const isOpen = computed(() => props.open ?? own.value);
    function onClick() {
      emit('update:open', (own.value = !isOpen.value));
      emit('afterFlip');
    }
    return () => h('button', { onClick }, `${props.label} is ${isOpen.value ? 'open' : 'shut'}`);
  },
};

/** The props that the calling component was given or has defaults for, and listeners that emit its events again. */
export function useForwarded(props, emit) {
  const { type, vnode } = getCurrentInstance();
  const withDefault = Object.keys(type.props).filter((name) => type.props[name].default !== undefined);
  const names = [...withDefault, ...Object.keys(vnode.props).map(camelize)].filter((name) => props[name] !== undefined);
  const listeners = type.emits.map((event) => [toHandlerKey(camelize(event)), (...args) => emit(event, ...args)]);
  return computed(() => Object.fromEntries([...names.map((name) => [name, props[name]]), ...listeners]));
}

/** Gives its child an id and a title, unless that has its own. */
export function Trigger(_, { slots }) {
  const [child] = slots.default();
  return cloneVNode(child, mergeProps({ id: 'generated', title: 'Opens' }, child.props));
}

export const Fade = (_, { slots }) => h(Transition, { mode: 'out-in', onLeave: (_, done) => setTimeout(done, 50) }, slots);

export const Panel = (_, { slots }) => h('section', [slots['top-bar']?.(), slots.default?.()]);

export const Rows = (_, { slots }) => ['a', 'b'].map((key) => slots.row({ props: { key, title: key } }));

export const Picker = {
  emits: ['pick'],
  setup(_, { slots, emit }) {
    return () => h('select', { onChange: ({ target }) => emit('pick', target.selectedOptions[0]._value) }, slots.default());
  },
};

const opened = shallowRef();
export const openDialog = (component, props) => (opened.value = { component, props });
export const Dialogs = () => opened.value && h(opened.value.component, opened.value.props, { default: () => '!' });

export const Crumbs = {
  setup() {
    const route = useRoute();
    return () => h(RouterLink, { id: 'crumb', to: '/report' }, () => `At ${route.path}`);
  },
};

export const Chart = {
  async setup() {
    const canvas = ref();
    onMounted(() => console.log('chart in the page:', canvas.value.isConnected));
    await new Promise((resolve) => setTimeout(resolve, 400));
    return () => h('figure', { ref: canvas }, 'Chart');
  },
};
