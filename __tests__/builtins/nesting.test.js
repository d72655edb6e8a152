/** @jest-environment jsdom */
import * as runtime from '@vueshift/runtime';
import fc from 'fast-check';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { sameAsVue, turns } from '../support/side-by-side';

// Random trees of built-in components, under random changes. What is left once all has settled must be Vue's.
const KINDS = ['element', 'if', 'component', 'list', 'transition', 'group', 'kept', 'suspense', 'teleport'];
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 4 }, fc.constant(null), {
    weight: 9,
    arbitrary: fc.tuple(fc.constantFrom(...KINDS), fc.nat(2), tie('tree'), tie('tree')),
  }),
}));

function compile(api, flags, node, id = 'n') {
  const { h, defineComponent, Fragment, KeepAlive, Suspense, Teleport, Transition, TransitionGroup } = api;
  if (!node) return () => h('p', { id });
  const [kind, flag, ...children] = node;
  const [a, b] = children.map((child, index) => compile(api, flags, child, id + index));
  const [A, B] = [a, b].map((render) => defineComponent(() => render));
  const isOn = () => flags[flag];
  const boxes = () => [h('div', { key: 'a' }, [a()]), h('div', { key: 'b' }, [b()])];
  const ordered = (items) => (isOn() ? items : items.reverse());
  return {
    element: () => h('div', { id }, [a(), b()]),
    if: () => h(Fragment, { key: `${id}${isOn()}` }, [isOn() ? a() : b()]),
    component: () => h(isOn() ? A : B),
    list: () => h(Fragment, ordered([h(A, { key: 'a' }), h(B, { key: 'b' })])),
    transition: () => h(Transition, { mode: flag ? 'out-in' : undefined }, () => boxes()[isOn() ? 0 : 1]),
    group: () => h(TransitionGroup, () => boxes().slice(isOn() ? 0 : 1)),
    kept: () => h(KeepAlive, [h(isOn() ? A : B)]),
    suspense: () => h(Suspense, () => h(isOn() ? A : B)),
    teleport: () => h(Teleport, { to: '#side', disabled: true }, [a(), b()]),
  }[kind];
}

const samples = fc.sample(fc.tuple(tree, fc.array(fc.nat(2), { minLength: 6, maxLength: 6 })), {
  numRuns: 40,
  seed: 1,
});

samples.forEach(([shape, flips], index) => {
  sameAsVue(`random tree ${index}`, async (api) => {
    const flags = api.reactive([true, false, true]);
    await api.mount(compile(api, flags, shape));
    for (const flag of flips) {
      flags[flag] = !flags[flag];
      await api.settle();
    }
  });
});

test('plain React children work under StrictMode, with no app and no observer', async () => {
  const { KeepAlive, Suspense, Teleport, Transition } = runtime;
  const complaints = jest.spyOn(console, 'error');
  const changes = [];
  function Counter({ id }) {
    const [count, setCount] = useState(0);
    return <p id={id} onClick={() => setCount(count + 1)}>{`${id}${count}`}</p>;
  }
  function App() {
    const [tab, setTab] = useState('a');
    return (
      <main onChange={() => changes.push('main')}>
        <button onClick={() => setTab(tab === 'a' ? 'b' : 'a')} />
        <Transition css={false} mode="out-in" onLeave={(_element, done) => setTimeout(done)}>
          <KeepAlive>
            <Suspense>
              <Counter key={tab} id={tab} />
            </Suspense>
          </KeepAlive>
        </Transition>
        <Teleport to="#side" disabled={tab === 'b'}>
          <input type="checkbox" onChange={() => changes.push('input')} />
        </Teleport>
      </main>
    );
  }
  document.body.innerHTML = '<div id="app"></div><aside id="side"></aside>';
  const root = createRoot(document.querySelector('#app'));
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  const texts = [];
  for (const selector of ['#a', 'input', 'button', 'input', '#b', '#b', 'button']) {
    await turns();
    document.querySelector(selector).click();
    await turns();
    texts.push(document.body.textContent);
  }
  root.unmount();
  expect(texts).toEqual(['a1', 'a1', 'b0', 'b0', 'b1', 'b2', 'a1']);
  expect(changes).toEqual(['input', 'input', 'main']);
  expect(document.body.innerHTML).toBe('<div id="app"></div><aside id="side"></aside>');
  expect(complaints).not.toHaveBeenCalled();
});
