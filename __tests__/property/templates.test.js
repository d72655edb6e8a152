/** @jest-environment jsdom */
// Migrates random templates and compares their DOM with Vue's. Set SEED and RUNS to search further.
import '../support/text-encoder';
import { compileScript, parse } from '@vue/compiler-sfc';
import * as runtime from '@vueshift/runtime';
import fc from 'fast-check';
import ts from 'typescript';
import * as vue from 'vue';
import { transforms } from '../../transforms';
import { describeFile, migrateFile } from '../../transforms/pipeline';
import { readSetup } from '../../transforms/project/setup';
import { createSurvey } from '../../transforms/survey';
import { describePage } from '../runtime/core/oracle';
import { state, template } from './arbitraries';

const CARD = `<script setup>
defineProps(['label'])
</script>
<template>
  <article class="card" title="card">{{ label }}<slot>empty</slot><slot name="footer" :size="2" /></article>
</template>
`;

// These let the migration know the types of some of the state, and choose its shorter forms.
const CONVERSIONS = { text: 'String', count: 'Number', flag: 'Boolean' };

const literal = (value) => JSON.stringify(value) ?? 'undefined';

const page = (markup, first) => `<script setup>
import { computed, ref } from 'vue'
import { listen } from 'probe'
import Card from './Card.vue'

${Object.entries(first)
  .map(([name, value]) => `const ${name} = ref(${name === 'loose' ? 'null' : literal(value)})`)
  .join('\n')}
const double = computed(() => count.value * 2)
listen((next) => {
${Object.keys(first)
  .map((name) => `  ${name}.value = ${CONVERSIONS[name] ?? ''}(next.${name})`)
  .join('\n')}
})
</script>

<template>
  ${markup}
</template>
`;

function migrate(sources) {
  const files = { paths: Object.keys(sources), read: (path) => sources[path] };
  const inputs = files.paths.map((path) => ({ path, source: sources[path] }));
  const facts = Object.fromEntries(inputs.map((file) => [file.path, describeFile(file)]));
  const survey = createSurvey({ files, facts, selected: files.paths, setup: readSetup(files) });
  return inputs.map((file) => {
    const { output, diagnostics } = migrateFile(file, { survey, names: transforms.map(({ name }) => name) });
    if (!output) throw new Error(diagnostics[0].message);
    return output.source;
  });
}

const compile = (source) => compileScript(parse(source).descriptor, { id: 'test', inlineTemplate: true }).content;

function evaluate(source, modules) {
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(source, { fileName: 'module.tsx', compilerOptions });
  const exports = {};
  new Function('exports', 'require', outputText)(
    exports,
    (name) => modules[name.replace(/\.\w+$/, '')] ?? require(name),
  );
  return exports;
}

/** The page after mounting, and after each step: a new state, or a click on the element at some position. */
async function play(api, [card, root], steps) {
  let setState;
  const modules = { probe: { listen: (listener) => (setState = listener) }, './Card': evaluate(card, {}) };
  const container = document.body.appendChild(document.createElement('main'));
  const app = api.createApp(evaluate(root, modules).default);
  const pages = [];
  app.config.errorHandler = (error) => pages.push(`${error}`);
  app.mount(container);
  for (const step of [undefined, ...steps]) {
    if (typeof step === 'object') setState({ ...step, list: [...step.list], table: { ...step.table } });
    if (typeof step === 'number') {
      // Vue ignores an event that is no newer than its listener.
      await new Promise((resolve) => setTimeout(resolve, 2));
      const elements = container.querySelectorAll('*');
      elements[step % elements.length]?.click();
    }
    await api.nextTick();
    pages.push(describePage(container));
  }
  app.unmount();
  container.remove();
  return pages;
}

test('a migrated template renders what Vue renders', async () => {
  const complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
  const steps = fc.array(fc.oneof(state, fc.nat(20)), { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(template, state, steps, async (markup, first, steps) => {
    const sources = { 'Card.vue': CARD, 'Page.vue': page(markup, first) };
    const expected = await play(vue, Object.values(sources).map(compile), steps);
    const migrated = migrate(sources);
    complaints.mockClear();
    try {
      expect(await play(runtime, migrated, steps)).toEqual(expected);
      expect(complaints.mock.calls).toEqual([]);
    } catch (error) {
      throw new Error(`${error.message}\n\n${migrated[1]}`, { cause: error });
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 100),
    includeErrorInReport: true,
  });
});
