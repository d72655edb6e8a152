const { migrate } = require('../support/migrate');

const component = (script, template = '<p />') =>
  `<script setup>\n${script}\n</script>\n<template>${template}</template>\n`;

test('a hydration strategy is reported and removed, with its import', () => {
  const { output, diagnostics } = migrate({
    'a.js': `import { defineAsyncComponent, hydrateOnIdle } from 'vue'

export const Chart = defineAsyncComponent({
  loader: () => import('./chart'),
  hydrate: hydrateOnIdle(),
})
`,
  });
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual(['lazy-hydration 5']);
  expect(output['a.js']).not.toMatch(/hydrateOnIdle|from 'vue'/);
});

test('an async component that needs its instance stays in it', () => {
  const script = `import { defineAsyncComponent } from 'vue'
const props = defineProps(['name'])
const Icon = defineAsyncComponent(() => import(\`./icons/\${props.name}.js\`))`;
  expect(migrate({ 'A.vue': component(script, '<Icon />') }).output['A.jsx']).toMatch(/^ {2}const Icon = useSetup/m);
});

test('only an await that set-up code follows is resumed', () => {
  const script = `import { onMounted, ref } from 'vue'
const response = await fetch('/a')
onMounted(() => {})
const data = ref(await response.json())`;
  const text = migrate({ 'A.vue': component(script) }).output['A.jsx'];
  expect(text).toContain("await resume(fetch('/a'))");
  expect(text).toContain('ref(await response.json())');
});

test.each([
  ['include="Inbox,Other"', ['Inbox']],
  [`:exclude="['Sent']"`, ['Sent']],
  [':include="names"', ['Inbox', 'Sent']],
  [':max="2"', []],
])('with %s, the names %j are spelled out', (filter, expected) => {
  const { output } = migrate({
    'Tabs.vue': component(
      "import Inbox from './Inbox.vue'\nimport Sent from './Sent.vue'\nconst props = defineProps(['names', 'sent'])",
      `<KeepAlive ${filter}><Sent v-if="sent" /><Inbox v-else /></KeepAlive>`,
    ),
    'Inbox.vue': component("import Row from './Row.vue'", '<Row />'),
    'Sent.vue': component('const a = 1'),
    'Row.vue': component('const a = 1'),
  });
  expect(['Inbox', 'Sent', 'Row'].filter((name) => output[`${name}.jsx`].includes(`name: '${name}'`))).toEqual(
    expected,
  );
});
