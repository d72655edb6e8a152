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
  'form.place.floor++',
  "form.place.city = 'Ely'",
  'list.value.pop()',
  'list.value.shift()',
  'rows.value.push({ id: nextId++, hits: 0, done: false })',
  'rows.value = rows.value.filter((one) => !one.done)',
];
const ROW_EDITS = [
  'row.hits++',
  'row.done = !row.done',
  'row.hits = count.value',
  'rows.value.splice(index, 1)',
  'console.log(row.hits)',
];
const WATCHERS = [
  '',
  'watch(name, () => { count.value = 0 })',
  'watch(count, () => { open.value = false })',
  "watch(count, (now) => localStorage.setItem('count', String(now)))",
  'watchEffect(() => { document.title = `${name.value} ${double.value}` })',
  'watch(open, (now, before) => console.log(now, before))',
];
const ON_KEY =
  "onMounted(() => document.addEventListener('keydown', key))\nonUnmounted(() => document.removeEventListener('keydown', key))";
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

// One hazard anywhere keeps the whole component on the runtime, so most functions have none.
const calm = fc.oneof(
  pick(
    WRITES.filter((line) => !line.startsWith('rows')),
    7,
  ),
  { arbitrary: body(pick(WRITES, 2), pick(READS, 1)), weight: 1 },
);

const app = fc
  .record({
    helper: calm,
    edit: fc.oneof(pick(ROW_EDITS, 4), { arbitrary: body(pick(ROW_EDITS, 3), pick(WRITES, 1)), weight: 1 }),
    key: fc.option(calm, { freq: 2 }),
    watcher: fc.oneof(fc.constant(''), fc.constantFrom(...WATCHERS)),
    a: handler,
    b: calm,
    c: calm,
    isNested: fc.boolean(),
  })
  .map(({ helper, edit, key, watcher, isNested, ...handlers }) => ({
    'Switch.vue': `<script setup>
const on = defineModel()
</script>
<template><button id="switch" @click="on = !on">{{ on }}</button></template>
`,
    'steps.js': `import { ref } from 'vue'

export function useSteps(most) {
  const step = ref(0)
  function next() {
    if (step.value < most) step.value++
  }
  return { step, next }
}
`,
    'Relay.vue': `<script setup>
const emit = defineEmits(['go'])
</script>
<template><button id="c" @click="emit('go'); emit('go')">twice</button></template>
`,
    'App.vue': `<script setup>
import { computed, onMounted, onUnmounted, reactive, ref, watch, watchEffect } from 'vue'
import Relay from './Relay.vue'
import Switch from './Switch.vue'
${watcher ? '' : "import { useSteps } from './steps'"}

let nextId = 2
${watcher ? 'const step = 0, next = () => {}' : 'const { step, next } = useSteps(2)'}
const rows = ref([{ id: 1, hits: 0, done: false }])

const count = ref(1)
const open = ref(false)
const name = ref('a')
const list = ref([1, 2])
const form = reactive({ size: 0, note: '', place: { city: '', floor: 0 } })
const double = computed(() => count.value * 2)

${watcher}
${key ? `function key() {\n  ${key}\n}\n${ON_KEY}` : ''}

function edit(row, index) {
  ${edit}
}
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
  <Relay @go="c" /><Switch v-model="open" /><button id="next" @click="next">{{ step }}</button>
  <p v-for="(row, index) in rows" :key="row.id">
    <input v-model="row.done" class="done" type="checkbox" /><b class="row" @click="edit(row, index)">{{ row.hits }}</b>
  </p>
  <input id="city" v-model="form.place.city" />{{ form.place.floor }}
  <input id="name" v-model="name" /><input id="open" v-model="open" type="checkbox" /><input id="note" v-model="form.note" />
  <p :class="{ open }">{{ count }} {{ double }} {{ name }} {{ form.size }} {{ form.note }}</p>
  <i v-for="(item, index) in list" :key="index">{{ item }}</i>
</template>
`,
  }));

const steps = fc.array(
  fc.constantFrom(
    ...['#a', '#b', '#c', '#open', '#switch', '#next', '.row', '.done'].map((selector) => `click ${selector}`),
    'fill #name | typed',
    'fill #note | memo',
    'fill #city | Ayr',
    'press #name | x',
  ),
  { minLength: 5, maxLength: 9, size: 'max' },
);

test('a lowered component behaves as in Vue, and a fair share is lowered', async () => {
  const numRuns = Number(process.env.RUNS ?? 80);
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
