// What the options-api transform writes for forms that the fixtures lack, and what it reports.
const { allNames, migrate } = require('../support/migrate');

const sfc = (script, template = '<p />') => `<template>${template}</template>\n<script>\n${script}\n</script>\n`;
const convert = (script, template, others) => migrate({ 'A.vue': sfc(script, template), ...others }).output['A.jsx'];
const places = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${code} ${line}`);

describe('what a component exposes', () => {
  const child = sfc('export default { data: () => ({ a: 1, b: 2 }) }', '<p>{{ a + b }}</p>');
  const parent = (template) => sfc("import A from './A.vue'\nexport default { components: { A } }", template);
  const exposed = (others) =>
    /useExpose\(\(\) => \(\{ (.*) \}\)\)/.exec(migrate({ 'A.vue': child, ...others }).output['A.jsx'])?.[1];

  test.each([
    ['nothing, when no caller takes a ref', { 'P.vue': parent('<A />') }, undefined],
    ['all, when a caller takes a ref', { 'P.vue': parent('<A ref="a" />') }, 'a, b'],
    ['all, when it may be a dynamic component', { 'P.vue': parent('<A /><component is="A" ref="a" />') }, 'a, b'],
    ['all, when no caller is in sight', {}, 'a, b'],
    ['the members read through $parent', { 'P.vue': parent('<A>{{ $parent.b }}</A>') }, 'b'],
  ])('%s', (_, others, expected) => expect(exposed(others)).toBe(expected));

  test('just what `expose` lists', () => {
    expect(convert("export default { expose: ['b'], data: () => ({ a: 1, b: 2 }) }")).toContain(
      'useExpose(() => ({ b }))',
    );
  });
});

test('a member that is only assigned becomes a variable', () => {
  const code = convert(
    'export default { expose: [], mounted() { this.timer = setInterval(f) }, unmounted() { clearInterval(this.timer) } }',
  );
  expect(code).toContain('clearInterval(timer.current)');
});

test("a nested function's own `this` is left alone", () => {
  const code = convert(
    'export default { data: () => ({ a: 1 }), mounted() { on(function () { return this.a }, () => this.a) } }',
  );
  expect(code).toContain('on(function () { return this.a }, () => a.value)');
});

test('options that a variable names are rewritten, and keep their name', () => {
  const code = convert("const Card = { name: 'Card', data: () => ({ a: 1 }) }\nexport default Card", '<p>{{ a }}</p>');
  expect(code).toContain('const a = useVRef(1)');
  expect(code).toContain("name: 'Card'");
});

test.each([
  ['a spread among the options', "import shared from './shared'\nexport default { ...shared }"],
  ['two returns in setup', 'export default { setup() { if (x) return {}\nreturn { a: 1 } } }'],
  [
    'data that reads data through a method',
    'export default { data() { return { a: this.f() } }, methods: { f() { return this.a } } }',
  ],
])('%s leaves the options to the runtime', (_, script) => {
  const code = convert(script, '<p>{{ a }}</p>');
  expect(code).toContain('const instance = useOptions(options)');
  expect(code).toContain('{display(instance.a)}');
});

test('a template string in a module becomes JSX', () => {
  const source =
    "import { createApp } from 'vue'\ncreateApp({ data: () => ({ n: 1 }), template: '<b @click=\"n++\">{{ n }}</b>' }).mount('#app')\n";
  const { output, diagnostics } = migrate({ 'main.js': source }, allNames);
  expect(diagnostics).toEqual([]);
  expect(output['main.jsx']).toContain('<b onClick={() => n.value++}>');
});

test("another library's `template` is no component", () => {
  const files = { 'tip.js': 'export const settings = { delay: 3, template: \'<div class="tip"></div>\' }\n' };
  expect(migrate(files).output).toEqual(files);
});

test.each([
  [
    'a computed template',
    'main.js',
    "import { defineComponent } from 'vue'\nexport default defineComponent({ template: html })",
    'string-template 2',
  ],
  [
    "the page's own template",
    'main.js',
    "import { createApp } from 'vue'\ncreateApp({ data: () => ({}) }).mount('#app')",
    'string-template 2',
  ],
  ['a class', 'A.vue', sfc('export default class A extends Vue {}'), 'unsupported-option 3'],
  ['code in Pug', 'A.vue', '<template lang="pug">\ndiv\n  - process.exit(1)\n</template>', 'pug-code 3'],
  ['a computed attribute in Pug', 'A.vue', '<template lang="pug">\np(title=secret())\n</template>', 'pug-code 2'],
  ['an include in Pug', 'A.vue', '<template lang="pug">\ndiv\n  include other.pug\n</template>', 'pug-code 3'],
  ['broken Pug', 'A.vue', '<template lang="pug">\ndiv\n  p(a="\n</template>', 'syntax-error 4'],
  ['a missing script file', 'A.vue', '<script src="./gone.js"></script>', 'missing-block-source 1'],
])('%s is reported', (_, file, source, place) => {
  expect(places(migrate({ [file]: source }))).toEqual([place]);
});

test('a script marked as JavaScript is recognised however many strings it holds', () => {
  const strings = Array.from({ length: 60 }, (_, index) => `"word${index}"`).join(', ');
  const { output } = migrate({
    'A.vue': `<script lang="js">\nexport default { data: () => ({ a: [${strings}] }) }\n</script><template>"</template>`,
  });
  expect(Object.keys(output)).toEqual(['A.jsx']);
});

test("JSX that is React's already is left alone", () => {
  const files = {
    'package.json': '{ "devDependencies": { "@vue/babel-plugin-jsx": "1" } }',
    'Field.jsx': "import { useState } from 'react'\nexport default () => <input onChange={useState()[1]} />\n",
  };
  expect(migrate(files).output).toEqual(files);
});

test("Vuex's helpers may be bound to a namespace, and take constants", () => {
  const code = convert(
    `import { createNamespacedHelpers, mapActions } from 'vuex'
import { LOAD } from './types'
const { mapGetters } = createNamespacedHelpers('cart')
export default { expose: [], computed: mapGetters(['total']), methods: mapActions([LOAD]), mounted() { this[LOAD](1) } }`,
    '<p>{{ total }}</p>',
    { 'types.js': "export const LOAD = 'load'" },
  );
  expect(code).toContain("globals.$store.getters['cart/total']");
  expect(code).toContain('dispatch(LOAD, payload)');
  expect(code).toContain('load(1)');
  expect(code).not.toContain('vuex');
});

test('the `slots` option and the validators of events give their types to the props', () => {
  const { output, diagnostics } = migrate({
    'A.vue': `<script lang="ts">
import { defineComponent, type SlotsType } from 'vue'
export default defineComponent({
  emits: { pick(id: number) { return id > 0 } },
  slots: Object as SlotsType<{ row: { id: number } }>,
  data: () => ({ id: 1 }),
})
</script>
<template><p @click="$emit('pick', id)"><slot name="row" :id="id" /></p></template>`,
  });
  expect(diagnostics).toEqual([]);
  expect(output['A.tsx']).toContain('onPick?: (id: number) => void');
  expect(output['A.tsx']).toContain('renderRow?: (scope: { id: number }) => ReactNode');
  expect(output['A.tsx']).not.toContain('SlotsType');
});

test('scoped styles reach the JSX that a render function hands to another component', () => {
  const { output } = migrate({
    'A.vue': `<script lang="jsx">
import Card from './Card.vue'
export default { render: () => <Card><b /></Card> }
</script>
<style scoped>b { top: 0 }</style>`,
    'Card.vue': '<template><slot /></template>',
  });
  expect(output['A.jsx']).toMatch(/<b data-v-\w+ \/>/);
});

test('options that a variable names show their props and components to templates', () => {
  const { output } = migrate({
    'A.vue': sfc("import Note from './B.vue'\nconst A = { components: { Note } }\nexport default A", '<note text />'),
    'B.vue': sfc('const B = { props: { text: String } }\nexport default B', '<p>{{ text }}</p>'),
  });
  expect(output['A.jsx']).toContain('<Note text="" />');
});
