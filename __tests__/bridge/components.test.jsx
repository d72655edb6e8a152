/** @jest-environment jsdom */
// The wrappers as hand-written React and Vue code uses them.
import { declared, defineComponent, observer } from '@vueshift/runtime';
import { fromVue, reactComponents, toVue } from '@vueshift/runtime/vue';
import { createContext, StrictMode, useContext, useEffect, useImperativeHandle, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as vue from 'vue';
import { turns } from '../support/side-by-side';

const { h } = vue;
let host;
let complaints;

beforeEach(() => {
  host = document.body.appendChild(document.createElement('div'));
  complaints = ['error', 'warn'].map((level) => jest.spyOn(console, level));
});

afterEach(() => {
  const calls = complaints.flatMap((spy) => spy.mock.calls);
  jest.restoreAllMocks();
  host.remove();
  expect(calls).toEqual([]);
});

const markup = () => host.innerHTML.replaceAll('<!---->', '');

async function show(element) {
  const root = createRoot(host);
  root.render(<StrictMode>{element}</StrictMode>);
  await turns();
  return root;
}

async function click(selector) {
  host.querySelector(selector).click();
  await turns();
}

const Stepper = fromVue({
  props: ['modelValue'],
  emits: ['update:modelValue'],
  setup(props, { emit, slots, expose }) {
    const button = vue.ref();
    expose({ focus: () => button.value.focus() });
    const onClick = () => emit('update:modelValue', props.modelValue + 1);
    return () => h('button', { ref: button, onClick }, slots['value-label']({ value: props.modelValue }));
  },
});

test('a Vue component takes a model, a scoped slot, attributes and a ref, and adds no element', async () => {
  function Form() {
    const [count, setCount] = useState(1);
    const stepper = useRef();
    useEffect(() => stepper.current.focus(), []);
    const label = ({ value }) => `${value} of ${count * 2}`;
    return (
      <Stepper
        ref={stepper}
        className="big"
        modelValue={count}
        onUpdateModelValue={setCount}
        renderValueLabel={label}
      />
    );
  }
  await show(<Form />);
  expect(document.activeElement.localName).toBe('button');
  await click('button');
  expect(markup()).toBe('<button class="big">2 of 4</button>');
});

test('React context and Vue injections cross every boundary, and a click is heard once on each level', async () => {
  const Theme = createContext('light');
  const Box = fromVue({
    props: ['name'],
    setup(props, { slots }) {
      const path = `${vue.inject('path', '')}/${props.name}`;
      vue.provide('path', path);
      return () => h('div', { title: path }, slots.default?.());
    },
  });
  const heard = [];
  const Leaf = () => <b onClick={() => heard.push('leaf')}>{useContext(Theme)}</b>;
  const Middle = () => (
    <Box name="inner">
      <Leaf />
    </Box>
  );
  const root = await show(
    <Theme value="dark">
      <p onClick={() => heard.push('outside')} />
      <section onClick={() => heard.push('around')}>
        <Box name="outer">
          <Middle />
        </Box>
      </section>
    </Theme>,
  );
  expect(markup()).toContain('<div title="/outer"><div title="/outer/inner"><b>dark</b></div></div>');
  await click('b');
  expect(heard).toEqual(['leaf', 'around']);
  root.unmount();
  expect(host.childNodes).toHaveLength(0);
});

test('React moves and removes all the nodes of a Vue component', async () => {
  const Pair = fromVue({ props: ['name'], render: ({ name }) => [h('dt', name), h('dd', name)] });
  const list = (...names) => (
    <StrictMode>
      <dl>
        {names.map((name) => (
          <Pair key={name} name={name} />
        ))}
      </dl>
    </StrictMode>
  );
  const root = createRoot(host);
  for (const names of [
    ['a', 'b', 'c'],
    ['c', 'd', 'a'],
  ]) {
    root.render(list(...names));
    await turns();
    expect(host.textContent).toBe(names.map((name) => name + name).join(''));
  }
});

test('a Vue parent sees the elements in its slot, and finds the element of a React child', async () => {
  let trigger;
  const Tooltip = fromVue({
    setup(_, { slots }) {
      const child = vue.ref();
      vue.onMounted(() => (trigger = child.value.$el));
      return () =>
        slots
          .default()
          .map((node) => vue.cloneVNode(node, typeof node.type === 'string' ? { id: node.type } : { ref: child }));
    },
  });
  const Button = () => <button />;
  await show(
    <Tooltip>
      <i />
      <Button />
    </Tooltip>,
  );
  expect(markup()).toBe('<i id="i"></i><button></button>');
  expect(trigger).toBe(host.querySelector('button'));
});

test('Vue renders React components, listed as they are or wrapped', async () => {
  function Card({ cardTitle, onClose, children, renderFooter, ref }) {
    const [isOpen, setOpen] = useState(false);
    useImperativeHandle(ref, () => ({ open: () => setOpen(true) }));
    return (
      <article onClick={() => onClose(cardTitle)}>
        {isOpen && children}
        {renderFooter({ year: 1999 })}
      </article>
    );
  }
  const Flag = toVue(({ raised }) => <u>{String(raised)}</u>, { booleans: ['raised'] });
  const app = vue.createApp({
    components: { Card, Flag },
    data: () => ({ closed: 'nothing' }),
    mounted() {
      this.$refs.card.open();
    },
    template: `<Card ref="card" card-title="one" @close="closed = $event">
      <Flag raised /><template #footer="{ year }">{{ year }} {{ closed }}</template></Card>`,
  });
  app.use(reactComponents).mount(host);
  await turns();
  await click('article');
  expect(markup()).toBe('<article><u>true</u>1999 one</article>');
  app.unmount();
  await turns();
  expect(markup()).toBe('');
});

test("an element at the top of a Vue parent's slot is updated, and an attribute keeps its spelling", async () => {
  const Box = toVue(observer((props) => <div>{props.children}</div>, declared({ props: [] })));
  const app = vue.createApp({
    components: { Box },
    data: () => ({ count: 0 }),
    template: '<Box box-id="a"><b @click="count++">{{ count }}</b><i>of 2</i></Box>',
  });
  app.mount(host);
  await turns();
  await click('b');
  expect(markup()).toBe('<div box-id="a"><b>1</b><i>of 2</i></div>');
  app.unmount();
});

test('a prop that is declared by a bare value has no type and no default, as in Vue', async () => {
  const options = { props: { open: false, size: true }, setup: (props) => () => `${props.open} ${props.size}` };
  const [Theirs, Ours] = [fromVue(options), defineComponent(options)];
  await show(
    <>
      <Theirs size={1} />, <Ours size={1} />
    </>,
  );
  expect(markup()).toBe('undefined 1, undefined 1');
});
