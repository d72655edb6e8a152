/** @jest-environment jsdom */
// The refresh runtime has to be in place before React DOM loads.
const refresh = require('react-refresh/runtime');

refresh.injectIntoGlobalHook(window);
const { createApp, nextTick, observer, useInject, useProvide, useUnmounted, useVRef } = require('@vueshift/runtime');

test('an edited component sets up again, with or without observer, and its parent keeps its state', async () => {
  const log = [];
  const Leaf = observer(() => useInject('edition'));

  /** What running the edited module does. */
  function load(edition) {
    const Panel = observer(function Panel() {
      useProvide('edition', edition);
      useUnmounted(() => log.push(`end of ${edition}`));
      return <Leaf />;
    });
    function Plain() {
      const count = useVRef(edition);
      return <i onClick={() => count.value++}>{count.value}</i>;
    }
    refresh.register(Panel, 'Panel');
    refresh.register(Plain, 'Plain');
    return { Panel, Plain };
  }

  const { Panel, Plain } = load(1);
  const Root = observer(() => {
    const clicks = useVRef(0);
    return (
      <p onClick={() => clicks.value++}>
        {clicks.value} <Panel /> <Plain />
      </p>
    );
  });
  const container = document.body.appendChild(document.createElement('main'));
  createApp(Root).mount(container);
  const clickAndRead = () => (container.querySelector('i').click(), nextTick(() => container.textContent));

  expect(await clickAndRead()).toBe('1 1 2');
  load(5);
  refresh.performReactRefresh();
  expect(await clickAndRead()).toBe('2 5 6');
  expect(log).toEqual(['end of 1']);
});
