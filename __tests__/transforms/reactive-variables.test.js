// Vue 3.5 cannot run the Reactivity Transform, so each source must migrate as its spelled-out form does.
const { allNames, migrate } = require('../support/migrate');

const template = '<template><input v-model="name" @click="count++" /><p :title="double">{{ size }}</p></template>';
const component = (script) => ({ 'A.vue': `<script setup lang="ts">\n${script}\n</script>\n${template}\n` });

test.each([
  [
    'a component',
    component(`import { computed, ref, toRef, watch } from 'vue'
import { useBox } from 'boxes'
// Clicks so far.
let count = $ref(0)
let name: string | null = $ref(null)
const double = $computed(() => count * 2)
const { width: size = 1 } = $(useBox($$(count)))
watch($$(name), (count) => console.log({ count, double }))`),
    component(`import { computed, ref, toRef, watch } from 'vue'
import { useBox } from 'boxes'
// Clicks so far.
const count = ref(0)
const name = ref<string | null>(null)
const double = computed(() => count.value * 2)
const refs = useBox(count)
const size = toRef(refs, 'width', 1)
watch(name, (count) => console.log({ count, double: double.value }))`),
  ],
  [
    'a module',
    {
      'a.js': `import { $ref, $$ } from 'vue/macros'
export function make() {
  let n = $ref(0), step = 1
  return $$({ n, step })
}
export const twice = () => {
  let n = $ref(1)
  return (n *= 2)
}
`,
    },
    {
      'a.js': `import { ref } from 'vue'
export function make() {
  const n = ref(0)
  let step = 1
  return { n, step }
}
export const twice = () => {
  const n = ref(1)
  return (n.value *= 2)
}
`,
    },
  ],
])('%s', (_, written, spelledOut) => {
  expect(migrate(written, allNames)).toMatchObject({ output: migrate(spelledOut, allNames).output, diagnostics: [] });
});

test("jQuery's $ and a function of the user's stay as they are", () => {
  const files = { 'a.js': "const $ref = (name) => name\nlet link = $ref('a'), box = $('#box')\nbox = link\n" };
  expect(migrate(files).output).toEqual(files);
});

test('a nested pattern is refused at its place', () => {
  const files = { 'a.js': 'const { a: { b } } = $(useThing())\n' };
  const { output, diagnostics } = migrate(files);
  expect(output).toEqual(files);
  expect(diagnostics).toMatchObject([{ code: 'reactive-variable', line: 1, column: 12 }]);
});
