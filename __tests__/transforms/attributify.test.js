// UnoCSS finds utilities that are written as attributes by scanning the source for markup.
const { allNames, migrate } = require('../support/migrate');

const component = `<script setup lang="ts"></script>
<template><p flex border="b base" top-0.5 md:hover:text="sm red">Hi</p></template>
`;

test('utilities stay in markup, and TypeScript is told of them', () => {
  const files = { 'uno.config.ts': 'export default { presets: [presetAttributify()] }\n', 'A.vue': component };
  const { output } = migrate(files, allNames);
  expect(output['A.tsx']).toContain('<p flex="" border="b base" ');
  expect(output['A.tsx']).toContain('<i top-0.5 md:hover:text="sm red" />');
  expect(output['A.tsx']).toMatch(/interface Attributes \{\s+flex\?: unknown\s+border\?: unknown\s+\}/);
  expect(migrate(output, allNames).output).toEqual(output);
});

test('other projects get no such note', () => {
  expect(migrate({ 'A.vue': component }, allNames).output['A.tsx']).not.toMatch(/<i |interface Attributes/);
});
