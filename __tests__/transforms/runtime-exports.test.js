const path = require('node:path');
const ts = require('typescript');
const { SHARED_EXPORTS } = require('../../transforms/script/runtime-exports');
const { allNames, migrate } = require('../support/migrate');

test('the runtime exports every name whose import is moved to it', () => {
  const entry = path.join(__dirname, '../../runtime/src/index.ts');
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    noLib: true,
    types: [],
  };
  const program = ts.createProgram([entry], { ...options, module: ts.ModuleKind.ESNext });
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map(({ name }) => name);
  expect([...SHARED_EXPORTS].filter((name) => !exported.includes(name))).toEqual([]);
});

test("a wrapper of a field takes Vue's attribute types from the runtime", () => {
  const source = `<script setup lang="ts">
import { ref, type HTMLAttributes } from 'vue'
defineProps<{ class?: HTMLAttributes['class'] }>()
const name = ref(JSON.parse('""'))
</script>
<template><input v-model="name" v-bind="$attrs" /><p>{{ name }}</p></template>`;
  const { output, diagnostics } = migrate({ 'A.vue': source }, allNames);
  expect(diagnostics).toEqual([]);
  expect(output['A.tsx']).not.toContain("'vue'");
});
