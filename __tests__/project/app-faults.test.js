// Patterns from real applications, each run against Vue.
const { expectSameBehaviour, readFixture } = require('../support/browser');
const { allNames, migrate } = require('../support/migrate');

test('slot nodes, undeclared attributes and autofocus behave as in Vue', async () => {
  const { texts } = await expectSameBehaviour(readFixture('apps/real-world'), ['click text=Save']);
  expect(texts.at(-1)).toContain('saved');
});

test('a javascript: URL is reported when it travels as data, and kept when it is written in the link', () => {
  const codesOf = (template) =>
    migrate({ 'A.vue': `<template>${template}</template>` }).diagnostics.map(({ code }) => code);
  expect(codesOf(`<a v-for="url in ['javascript:;']" :href="url" />`)).toEqual(['script-url']);
  expect(codesOf('<a href="javascript:;" />')).toEqual([]);
});

test('a javascript: URL in a field reaches the link that names the field', () => {
  const { output, diagnostics } = migrate({
    'links.js': "export default [{ route: 'javascript:;', picture: '/a.png' }]",
    'A.vue': `<script setup>defineProps(['item'])</script><template><a :href="item.route" /><a :href="item.picture" /></template>`,
  });
  expect(diagnostics).toEqual([]);
  expect(output['A.jsx']).toContain("domProps({ '^href': props.item.route })");
  expect(output['A.jsx']).toContain('href={props.item.picture}');
});

test('components that are registered by their own names keep them through a minifier', () => {
  const { output } = migrate(
    {
      'all.js':
        "import A from './A.vue'\nimport B from './B.vue'\nexport default (app) => [A, B].forEach((one) => app.component(one.name ?? one.__name, one))",
      'A.vue': "<script>export default { name: 'TeaCup' }</script><template><p /></template>",
      'B.vue': '<script setup>const n = 1</script><template><p>{{ n }}</p></template>',
    },
    allNames,
  );
  expect(output['all.js']).toContain('app.component(one.name, one)');
  expect(output['A.jsx']).toContain("name: 'TeaCup'");
  expect(output['B.jsx']).toContain("name: 'B'");
});

test("a route's name, which may be a symbol, is made a key", () => {
  const { output } = migrate({ 'A.vue': '<template><p :key="$route.name" /></template>' });
  expect(Object.values(output)[0]).toContain('key={keyOf(route.name)}');
});

test('a type that only a macro named goes, and its comments stay', () => {
  const { output } = migrate({
    'A.vue': `<script setup lang="ts">
// What it tells.
interface Emits {
  /** After a click. */
  (event: 'pick', id: number): void
}
type Slots = { row(scope: { id: number }): any }
const emit = defineEmits<Emits>()
defineSlots<Slots>()
</script>
<template><p @click="emit('pick', 1)"><slot name="row" :id="1" /></p></template>`,
  });
  expect(output['A.tsx']).not.toMatch(/\b(Emits|Slots)\b/);
  expect(output['A.tsx']).toContain('// What it tells.');
  expect(output['A.tsx']).toMatch(/After a click\. \*\/\s+onPick\?: \(id: number\) => void/);
});
