// The projects that are timed, each as bytes by path.
import { corpus, shortName, sourcesOf } from '../../scripts/corpus/packages.mjs';

const MANIFEST = JSON.stringify({ private: true, dependencies: { vue: '^3.5.0' } });
const isComponent = (file) => file.endsWith('.vue');

/** Corpus packages side by side, with all their modules, until there are this many components. */
export async function monorepo(components) {
  const files = new Map([['package.json', '{ "private": true }']]);
  let left = components;
  for (const entry of corpus) {
    if (left <= 0) break;
    for (const [file, bytes] of await sourcesOf(entry)) {
      if (!isComponent(file) || left-- > 0) files.set(`${shortName(entry)}/${file}`, bytes);
    }
  }
  return files;
}

export function copies(files, count) {
  const copy = (_, index) => [...files].map(([file, bytes]) => [`copy-${index}/${file}`, bytes]);
  return new Map([['package.json', '{ "private": true }'], ...Array.from({ length: count }, copy).flat()]);
}

/** Components spread evenly over the corpus's one application. */
export async function smallApp(count) {
  const sources = await sourcesOf(corpus.find(({ name }) => name === 'arco-design-pro-vue'));
  const components = [...sources].filter(([file]) => isComponent(file));
  const step = Math.floor(components.length / count);
  return new Map([['package.json', MANIFEST], ...components.filter((_, index) => index % step === 0).slice(0, count)]);
}

/** One component with this many independent sections of state, logic and markup. */
export function longComponent(sections) {
  const repeat = (write) => Array.from({ length: sections }, (_, index) => write(index)).join('\n');
  const script = (n) => `// Section ${n}.
const items${n} = ref<string[]>([])
const query${n} = ref('')
const shown${n} = computed(() => items${n}.value.filter((item) => item.includes(query${n}.value)))
watch(query${n}, (value) => emit('search', value))
function add${n}() {
  items${n}.value.push(query${n}.value)
}`;
  const markup = (n) => `    <form :class="{ empty: !shown${n}.length }" @submit.prevent="add${n}">
      <input v-model="query${n}" />
      <p v-for="item in shown${n}" :key="item">{{ item }}</p>
      <em v-if="!shown${n}.length">Nothing</em>
    </form>`;
  const source = `<script setup lang="ts">
import { computed, ref, watch } from 'vue'
const emit = defineEmits<{ search: [query: string] }>()
${repeat(script)}
</script>

<template>
  <main>
${repeat(markup)}
  </main>
</template>
`;
  return new Map([
    ['package.json', MANIFEST],
    ['src/Long.vue', source],
  ]);
}
