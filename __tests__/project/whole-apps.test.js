// Small apps that lean on the app object, the stores, JSX and the router, each against Vue in a browser.
const { expectSameBehaviour, readFixture } = require('../support/browser');
const { APP } = require('../support/command');

function play(name, libraries = []) {
  const { 'steps.txt': steps, ...files } = readFixture(`apps/${name}`);
  const manifest = JSON.parse(APP['package.json']);
  for (const library of libraries) manifest.dependencies[library] = '*';
  const entry = files['src/main.js'] && {
    'src/main.ts': null,
    'index.html': `<!doctype html>\n<link rel="icon" href="data:,">\n${APP['index.html'].replace('.ts', '.js')}`,
  };
  const app = { 'package.json': JSON.stringify(manifest), ...entry, ...files };
  return expectSameBehaviour(app, String(steps).trim().split('\n'));
}

test('further apps, dialogs that a plugin mounts, and what is registered in loops', async () => {
  const { texts } = await play('second-app');
  expect(texts.at(-1)).toContain('fr 3');
});

test("Pinia's plugins and subscriptions run in their order among the watchers", async () => {
  const { texts } = await play('pinia-plugins', ['pinia', 'vue-router']);
  expect(texts.at(-2)).toContain('Done /done light');
});

test("Vuex's helpers in all their forms become plain reads and calls", async () => {
  const { texts, react } = await play('vuex', ['vuex', 'vue-router']);
  expect(texts.at(-1)).toContain('Ann 24 14 1');
  for (const name of ['Login', 'Notes']) expect(react.read(`src/${name}.jsx`)).not.toMatch(/useMixins|vuex/i);
});

test("Vue's JSX: models, directives and slots", async () => {
  const { texts, react } = await play('jsx', ['@vue/babel-plugin-jsx']);
  expect(texts.at(-1)).toContain('p,q a 21');
  expect(react.read('src/parts.jsx')).not.toMatch(/ownProps|Slots\d/);
});

test('an admin shell with routes that are added late, kept tabs and breadcrumbs that share a key', async () => {
  const { texts } = await play('admin-shell', ['vue-router']);
  expect(texts.at(-2)).toContain('Reports');
});

test("an heir that renders its base's template keeps its own methods", async () => {
  const { texts } = await play('crud-mixins');
  expect(texts.at(-1)).toContain('root2');
});
