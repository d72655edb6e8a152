// What cannot be converted is reported at its place in the original file.
const { migrate } = require('../support/migrate');

const places = ({ diagnostics }) => diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

test.each([
  ['a script', '<template><p /></template>\n<script setup>\nconst a = ;\n</script>', 'syntax-error 3:11'],
  ['a tag left open', '<template>\n  <div><p></div>\n</template>', 'syntax-error 2:8'],
  ['an expression', '<template>\n  <p>{{ a + }}</p>\n</template>', 'syntax-error 2:12'],
  ['a name declared twice', '<script setup>\nlet a\nlet a\n</script>', 'syntax-error 3:5'],
  ['v-else by itself', '<template>\n  <p v-else />\n</template>', 'syntax-error 2:6'],
  ['v-for without a source', '<template>\n  <p v-for="a" />\n</template>', 'syntax-error 2:6'],
  ['CoffeeScript', '<script lang="coffee">\na = 1\n</script>', 'unsupported-language 1:23'],
  ['a missing template file', '<template src="./gone.html"></template>', 'missing-block-source 1:29'],
])('%s leaves the file as it is', (_, source, place) => {
  const outcome = migrate({ 'A.vue': source });
  expect(places(outcome)).toEqual([place]);
  expect(outcome.output).toEqual({ 'A.vue': source });
});

test('an export that the runtime lacks stays imported from Vue, with one TODO', () => {
  const first = migrate({
    'a.ts': "import { ref, createRenderer } from 'vue'\n\nexport default [ref, createRenderer]\n",
  });
  expect(places(first)).toEqual(['unsupported-api 1:15']);
  expect(first.output['a.ts']).toMatch(
    /\/\/ TODO\(vueshift\): .*createRenderer.*\nimport \{ createRenderer \} from 'vue'/,
  );
  expect(first.output['a.ts']).toContain("import { ref } from '@vueshift/runtime'");
  expect(migrate(first.output).output).toEqual(first.output);
});

test('a custom block is kept in a file of its own', () => {
  const outcome = migrate({ 'A.vue': '<template><p /></template>\n<i18n>\n{ "en": {} }\n</i18n>\n' });
  expect(places(outcome)).toEqual(['custom-block 2:7']);
  expect(outcome.output['A.i18n.json']).toBe('{ "en": {} }\n');
});

test('props from a package that is not installed are reported, and the file is migrated', () => {
  const script = "import type { Kit } from 'kit'\ndefineProps<Kit>()";
  const outcome = migrate({
    'A.vue': `<script setup lang="ts">\n${script}\n</script>\n<template><p>{{ size }}</p></template>`,
  });
  expect(places(outcome)).toEqual(['unresolved-props 3:1']);
  expect(outcome.output['A.tsx']).toContain('props.size');
});

test('a slot whose prop is taken is reported', () => {
  const source = '<script setup>\ndefineProps([\'renderItem\'])\n</script>\n<template><slot name="item" /></template>';
  expect(places(migrate({ 'A.vue': source }))).toEqual(['slot-prop-clash 4:11']);
});

test('an empty file becomes a component that renders nothing', () => {
  expect(migrate({ 'A.vue': '' }).output['A.tsx']).toContain('return null');
});
