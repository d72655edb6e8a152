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

test("a kit's parents find their children, constant props stay the same, and a directive keeps its nodes", async () => {
  const { texts } = await expectSameBehaviour(
    { ...readFixture('apps/kit-parents'), 'package.json': manifest('element-plus') },
    ['wait 300', 'click text=North ;; wait 500', 'click #visit ;; wait 500'],
  );
  expect(texts.at(-1)).toMatch(/1 visits[^]*Late[^]*1 times[^]*Bergen[^]*Place[^]*Oslo\s+Norway/);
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

test('a package stays when a stylesheet needs a class that its twin does not write', () => {
  const { output } = migrate({
    'package.json': manifest('lucide-vue-next'),
    'src/icons.css': '.lucide-heart-icon { color: red }',
    'src/Icons.vue': component("import { Heart } from 'lucide-vue-next'", '<Heart />'),
  });
  expect(output['src/Icons.jsx']).toContain("from 'lucide-vue-next'");
});

test('a value that a twin accepts, but does not list in its types, is cast', () => {
  const { output } = migrate({
    'package.json': manifest('@fortawesome/vue-fontawesome'),
    'src/Icons.vue': component(
      "import { FontAwesomeIcon } from '@fortawesome/vue-fontawesome'",
      '<FontAwesomeIcon icon="fa-solid fa-user" size="2x" rotation="90" />',
    ).replace('setup', 'setup lang="ts"'),
  });
  expect(output['src/Icons.tsx']).toMatch(/as FontAwesomeIconProps\['icon'\]\} size="2x" rotation=\{90\}/);
});

test('a member of a variable may be a Vue component', () => {
  const { output } = migrate({
    'package.json': manifest('@vueuse/core'),
    'src/Rows.vue': component(
      "import { createReusableTemplate } from '@vueuse/core'\nconst row = createReusableTemplate()",
      '<row.define>Row</row.define><row.reuse />',
    ),
  });
  expect(output['src/Rows.jsx']).toContain('<Dynamic is={row.reuse} />');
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
