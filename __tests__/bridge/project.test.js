// What a project on a kit needs, so that it still type-checks and looks the same.
const { vueApp } = require('../support/browser');
const { migrate } = require('../support/migrate');

const VITE_CONFIG = `import vue from '@vitejs/plugin-vue'
import Components from 'unplugin-vue-components/vite'
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers'
export default { plugins: [vue(), Components({ resolvers: [ElementPlusResolver()] })] }
`;

const APP = `<script setup lang="ts" name="shop-front">
import { ref } from 'vue'
const points = ref<any>([])
const chart = () => ({ series: { points } })
</script>
<template><el-card><el-tag @click="chart">New</el-tag></el-card></template>
`;

async function migrated(declarations) {
  const folder = vueApp({
    'package.json': JSON.stringify({
      dependencies: { vue: '^3.2.40', 'element-plus': '*' },
      devDependencies: { typescript: '5', vite: '5', 'vite-plugin-vue-setup-extend': '*' },
    }),
    'vite.config.ts': VITE_CONFIG,
    'src/App.vue': APP,
    'src/env.d.ts': "declare module '*.vue'\n",
    [declarations]: "declare module 'vue' {\n  export interface GlobalComponents {}\n}\nexport {}\n",
  });
  await folder.migrate('--force', '--run-in-band');
  return folder;
}

let folder;
beforeAll(async () => {
  folder = await migrated('components.d.ts');
}, 60_000);

test('props are checked only if they were before', async () => {
  expect(folder.read('src/vue-props.d.ts')).toContain('vueProps: false');
  expect((await migrated('src/components.d.ts')).has('src/vue-props.d.ts')).toBe(false);
}, 60_000);

test("the declaration of `*.vue` stays for the kit's own sources", () => {
  expect(folder.read('src/env.d.ts')).toContain('*.vue');
});

test("a child's stylesheet follows its parent's", () => {
  expect(folder.read('src/App.tsx')).toMatch(/card\/style[^]*tag\/style/);
});

test('a ref of `any` keeps the type that an older Vue gave it', () => {
  expect(folder.read('src/App.tsx')).toContain('const points: any = useVRef([])');
});

test('a name on the script tag names the component', () => {
  expect(folder.read('src/App.tsx')).toContain("name: 'shop-front'");
});

test("a tag that is not among Vuetify's components is not imported from them", () => {
  const { output } = migrate({
    'package.json': JSON.stringify({ dependencies: { vue: '3', vuetify: '3' }, devDependencies: { typescript: '5' } }),
    'vite.config.ts': "import vuetify from 'vite-plugin-vuetify'\nexport default { plugins: [vuetify()] }",
    'src/kit.ts': "import { VDateInput } from 'vuetify/labs/components'\nexport const components = { VDateInput }",
    'src/Day.vue': `<script setup lang="ts">
export interface DayProps { other: number }
defineProps({ day: String })
</script>
<template><v-card><v-date-input /></v-card></template>`,
  });
  expect(output['src/Day.tsx']).toContain("import { VCard as VueVCard } from 'vuetify/components'");
  expect(output['src/Day.tsx']).toContain("fromVue('v-date-input')");
  // A type of the file's own keeps its name to itself.
  expect(output['src/Day.tsx']).toContain('interface DayComponentProps');
});
