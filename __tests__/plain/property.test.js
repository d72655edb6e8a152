/** @jest-environment jsdom */
// Random stateful components, lowered or not, must show what Vue shows. Set SEED and RUNS to search further.
import fc from 'fast-check';
import { lower, play } from './play';

const WRITES = [
  'count.value++',
  'count.value += 2',
  'count.value = 0',
  'open.value = !open.value',
  "name.value = 'reset'",
  "name.value += '!'",
  'list.value.push(7)',
  'list.value = list.value.filter((item) => item > 1)',
  'form.size += 1',
  "form.note = 'noted'",
];
const READS = [
  'count.value = double.value + 1',
  'name.value = `${count.value} ${open.value}`',
  'list.value.unshift(count.value)',
  'if (open.value) count.value--',
  'if (count.value > 2) return',
  'form.note = name.value',
  'console.log(count.value, list.value.length, form.size)',
];
const FLOW = [
  'helper()',
  'await Promise.resolve()',
  'Promise.resolve().then(helper)',
  'for (const item of [1, 2]) helper()',
];

const pick = (list, weight) => ({ arbitrary: fc.constantFrom(...list), weight });
const body = (...choices) =>
  fc.array(fc.oneof(...choices), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n  '));
const handler = body(pick(WRITES, 6), pick(READS, 2), pick(FLOW, 1));

const app = fc
  .record({ helper: body(pick(WRITES, 4), pick(READS, 1)), a: handler, b: handler, c: handler, isNested: fc.boolean() })
  .map(({ helper, isNested, ...handlers }) => ({
    'Relay.vue': `<script setup>
const emit = defineEmits(['go'])
</script>
<template><button id="c" @click="emit('go'); emit('go')">twice</button></template>
`,
    'App.vue': `<script setup>
import { computed, reactive, ref } from 'vue'
import Relay from './Relay.vue'

const count = ref(1)
const open = ref(false)
const name = ref('a')
const list = ref([1, 2])
const form = reactive({ size: 0, note: '' })
const double = computed(() => count.value * 2)

function helper() {
  ${helper}
}
${Object.entries(handlers)
  .map(([id, code]) => `${code.includes('await') ? 'async ' : ''}function ${id}() {\n  ${code}\n}`)
  .join('\n')}
</script>

<template>
  <div ${isNested ? '@click="b"' : ''}><button id="a" @click="a">a</button></div>
  <button id="b" @click="b">b</button>
  <Relay @go="c" />
  <input id="name" v-model="name" /><input id="open" v-model="open" type="checkbox" /><input id="note" v-model="form.note" />
  <p :class="{ open }">{{ count }} {{ double }} {{ name }} {{ form.size }} {{ form.note }}</p>
  <i v-for="(item, index) in list" :key="index">{{ item }}</i>
</template>
`,
  }));

const steps = fc.array(
  fc.constantFrom('click #a', 'click #b', 'click #c', 'click #open', 'fill #name | typed', 'fill #note | memo'),
  { minLength: 3, maxLength: 6 },
);

test('a lowered component behaves as in Vue, and a fair share is lowered', async () => {
  const numRuns = Number(process.env.RUNS ?? 60);
  let lowered = 0;
  const property = fc.asyncProperty(app, steps, async (sources, steps) => {
    const { output } = lower(sources);
    if (output['App.jsx'].includes('observer')) return;
    lowered++;
    expect({ code: output['App.jsx'], pages: await play(output, steps) }).toEqual({
      code: output['App.jsx'],
      pages: await play(sources, steps),
    });
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns, includeErrorInReport: true });
  expect(lowered).toBeGreaterThan(numRuns / 5);
}, 600_000);
