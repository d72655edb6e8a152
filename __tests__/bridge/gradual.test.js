// One app, migrated a folder at a time. After every run it has to behave as it did in Vue.
const { expectSameApps, readFixture, vueApp } = require('../support/browser');

const STEPS = [
  'click #lend-Emma',
  'fill #reader input | Grace',
  'fill #search input | m',
  'click #Emma',
  'click #home',
  'fill #search input | x',
];

async function migrateInParts(original, parts, inspect = () => {}) {
  let current = original;
  for (const part of parts) {
    current = current.copy();
    await current.migrate(part, '--force', '--run-in-band');
    inspect(part, current);
    const texts = await expectSameApps(original, current, STEPS);
    expect(texts[2]).toContain('Grace');
  }
  return current;
}

function expectFinished(folder) {
  const paths = Object.keys(folder.tree()).filter((path) => path.startsWith('src/'));
  expect(paths.filter((path) => /\.vue$/.test(path))).toEqual([]);
  expect(paths.filter((path) => /from '(vue|vue-router|@vueshift\/runtime\/vue)'/.test(folder.read(path)))).toEqual([]);
  expect(JSON.parse(folder.read('package.json')).dependencies).not.toHaveProperty('vue');
}

test('leaves first', async () => {
  const parts = ['src/base', 'src/parts', 'src/views', 'src/App.vue'];
  const last = await migrateInParts(vueApp(readFixture('apps/library')), parts, (part, folder) => {
    if (part !== 'src/App.vue') expect(folder.read('src/main.ts')).toContain("import { createApp } from 'vue'");
    if (part === 'src/views') expect(folder.read('src/base/List.tsx')).not.toContain('toVue');
  });
  expectFinished(last);
}, 400_000);

test('root first', async () => {
  const parts = ['src/App.vue', 'src/views', 'src/parts', 'src/base'];
  const last = await migrateInParts(vueApp(readFixture('apps/library')), parts, (part, folder) => {
    if (part === 'src/views') expect(folder.read('src/views/Shelf.tsx')).toContain('const Row = fromVue(VueRow)');
    if (part === 'src/parts') expect(folder.read('src/views/Shelf.tsx')).toContain("import Row from '../parts/Row'");
  });
  expectFinished(last);
}, 400_000);
