/** @jest-environment jsdom */
// How the runtime lives among React's own features, for which Vue is no oracle.
import {
  createApp,
  nextTick,
  observer,
  ref,
  reactive,
  useComputed,
  useMounted,
  useProvide,
  useSetup,
  useSnapshot,
  useUnmounted,
  useVRef,
  useWatch,
  watch,
} from '@vueshift/runtime';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Activity, Component, StrictMode, Suspense, use, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { fill } from './oracle';

let container, root, complaints;

const render = (node) => flushSync(() => root.render(<StrictMode>{node}</StrictMode>));
const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

beforeEach(() => {
  container = document.body.appendChild(document.createElement('main'));
  root = createRoot(container, { onCaughtError() {} });
  complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  root.unmount();
  container.remove();
  const { calls } = complaints.mock;
  complaints.mockRestore();
  expect(calls).toEqual([]);
});

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

test('hooks work without observer, and follow props', async () => {
  const log = [];
  function Counter({ step }) {
    const count = useVRef(1);
    const total = useComputed(() => ({ value: count.value * step }));
    useWatch(
      () => step,
      (now) => log.push(`step ${now}`),
    );
    useMounted(() => log.push('mounted'));
    useUnmounted(() => log.push(`unmounted at ${step}`));
    return <button onClick={() => count.value++}>{total.value.value}</button>;
  }
  render(<Counter step={2} />);
  container.firstChild.click();
  await nextTick();
  expect(container.textContent).toBe('4');
  render(<Counter step={5} />);
  expect(container.textContent).toBe('10');
  await nextTick();
  render(null);
  await nextTick();
  expect(log).toEqual(['mounted', 'step 5', 'unmounted at 5']);
});

test('providing without observer says what to do', () => {
  const Plain = () => useProvide('key', 1);
  render(
    <Boundary>
      <Plain />
    </Boundary>,
  );
  expect(container.textContent).toMatch(/wrap the component in observer/);
});

test('a render that never commits runs no watcher, and lets go of what it watched', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const source = ref(0);
  const heard = jest.fn();
  const never = new Promise(() => {});
  const Stuck = () => use(never);
  const Watcher = observer(() => {
    for (const flush of ['pre', 'post', 'sync']) useWatch(source, heard, { flush });
    return source.value;
  });
  render(
    <Suspense fallback="waiting">
      <Watcher />
      <Stuck />
    </Suspense>,
  );
  await pause();
  source.value++;
  await nextTick();
  expect(container.textContent).toBe('waiting');
  expect(source.dep.subs).toBeDefined();

  // React keeps the previous tree for one more render.
  for (const text of ['a', 'b', 'c']) render(text);
  for (let attempt = 0; attempt < 50 && source.dep.subs; attempt++) await (collectGarbage(), pause());
  expect(source.dep.subs).toBeUndefined();
  expect(heard).not.toHaveBeenCalled();
});

test('an observer can suspend', async () => {
  const answer = Promise.resolve('ready');
  const Reader = observer(() => use(answer));
  const app = createApp(() => (
    <Suspense fallback="waiting">
      <Reader />
    </Suspense>
  ));
  const host = document.createElement('div');
  app.mount(host);
  expect(host.textContent).toBe('waiting');
  while (host.textContent === 'waiting') await pause();
  expect(host.textContent).toBe('ready');
  app.unmount();
});

test('a hidden Activity keeps its instance and catches up', async () => {
  const count = ref(0);
  const setup = jest.fn();
  const Shown = observer(() => (useSetup(setup), (<b>{count.value}</b>)));
  for (const mode of ['visible', 'hidden', 'visible']) {
    render(
      <Activity mode={mode}>
        <Shown />
      </Activity>,
    );
    count.value++;
    await nextTick();
  }
  expect(container.textContent).toBe('3');
  expect(setup).toHaveBeenCalledTimes(1);
});

test('a controlled input keeps its edit within the event', () => {
  const Field = observer(() => {
    const text = useVRef('');
    return <input value={text.value} onChange={(event) => (text.value = event.target.value)} />;
  });
  render(<Field />);
  fill('input', 'typed');
  expect(container.firstChild.value).toBe('typed');
});

test("a stopped click still reaches a checkbox's onChange", () => {
  const Row = observer(() => {
    // Any hook makes the runtime deliver events itself.
    useMounted(() => {});
    const [checked, setChecked] = useState(false);
    return (
      <p onClick={(event) => event.stopPropagation()}>
        <input type="checkbox" checked={checked} onChange={(event) => setChecked(event.target.checked)} />
        {`${checked}`}
      </p>
    );
  });
  render(<Row />);
  container.querySelector('input').click();
  expect(container.textContent).toBe('true');
});

test('a failed render leaves the page standing, unless an error boundary takes it', () => {
  const Faulty = observer(() => useSetup(() => JSON.parse('{')));
  render(
    <>
      still here
      <Faulty />
    </>,
  );
  expect(container.textContent).toBe('still here');
  expect(complaints.mock.calls).toEqual([[expect.objectContaining({ name: 'SyntaxError' })]]);
  render(
    <Boundary>
      <Faulty />
    </Boundary>,
  );
  expect(container.textContent).toMatch(/JSON/);
  complaints.mockClear();
});

test('a watcher that feeds itself is stopped and reported', async () => {
  const count = ref(0);
  const stop = watch(count, () => count.value++);
  count.value++;
  await nextTick();
  stop();
  expect(complaints.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringMatching(/recursive/) })]]);
  complaints.mockClear();
});

test('a snapshot keeps the values of its first reading', async () => {
  const store = reactive({ count: 1, list: ['a', 'b'] });
  const Reader = observer(() => {
    const { count, ...rest } = useSnapshot(() => store);
    const [first] = useSnapshot(() => store.list);
    return `${count} ${first} ${Object.keys(rest)} ${store.count}`;
  });
  render(<Reader />);
  store.count++;
  store.list.shift();
  await nextTick();
  expect(container.textContent).toBe('1 a list 2');
});
