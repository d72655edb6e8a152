const { expectSameBehaviour, readFixture } = require('../support/browser');
const { migrate } = require('../support/migrate');

const manifest = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(['vue', ...names].map((name) => [name, '*'])) });
const component = (script, template) => `<script setup>\n${script}\n</script>\n<template>${template}</template>\n`;

test('an app on Element Plus and vue-i18n behaves as before', async () => {
  const { texts } = await expectSameBehaviour(
    { ...readFixture('apps/kit'), 'package.json': manifest('element-plus', 'vue-i18n') },
    [
      'click #language',
      'click .count >> nth=0',
      'click #reverse ;; wait 500',
      'click #tab-c',
      'click #notify ;; wait 500',
    ],
  );
  expect(texts.at(-1)).toMatch(/Sichern[^]*5 kg[^]*3 kg[^]*About c[^]*7 pieces/);
}, 300_000);

test('a package gives way to its twin when its components are only tags', () => {
  const icons = (template) =>
    migrate({
      'package.json': manifest('lucide-vue-next'),
      'src/Icons.vue': component("import { Heart } from 'lucide-vue-next'", template),
    }).output['src/Icons.jsx'];
  expect(icons('<Heart v-show="true" />')).toMatch(/from 'lucide-react'[^]*<Heart ref=\{show\(true\)\}/);
  expect(icons('<p><Heart /><component :is="Heart" /></p>')).toMatch(/fromVue\(VueHeart\)[^]*is=\{VueHeart\}/);
});

test('a store library needs only the half of the bridge that serves composables', () => {
  const { output } = migrate({
    'package.json': manifest('vuex'),
    'src/main.js':
      "import { createApp } from 'vue'\nimport store from 'vuex'\ncreateApp({}).use(store).mount('#app')\n",
  });
  expect(output['src/main.js']).toContain('createApp({}).use(vueComposables).use(store)');
});

test('JSX in an option of a Vue library is wrapped, and slot content is not', () => {
  const { output } = migrate({
    'package.json': manifest('naive-ui'),
    'src/Table.vue': component(
      "import { NDataTable } from 'naive-ui'\nconst columns = [{ render: (row) => <b>{row.id}</b> }]",
      '<NDataTable :columns="columns"><template #empty><i>None</i></template></NDataTable>',
    ).replace('setup', 'setup lang="jsx"'),
  });
  expect(output['src/Table.jsx']).toContain('(row) => vueNode(<b>');
  expect(output['src/Table.jsx']).toContain('slots={{ empty: () => <i>None</i> }}');
});
