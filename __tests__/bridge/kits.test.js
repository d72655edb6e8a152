// What the public kits rely on, reproduced by a small library of our own.
const { expectSameApps, expectSameBehaviour, readFixture, vueApp } = require('../support/browser');
const { allNames, migrate } = require('../support/migrate');

const KIT = 'vue-router-kit';
const manifest = (...names) =>
  JSON.stringify({
    dependencies: Object.fromEntries(['vue', ...names].map((name) => [name, '*'])),
    devDependencies: { typescript: '5' },
  });

function appWithKitIn(modules) {
  const files = Object.entries(readFixture('apps/small-kit')).map(([path, bytes]) => [
    path.replace(/^kit\//, `${modules}/${KIT}/`),
    String(bytes),
  ]);
  return { ...Object.fromEntries(files), 'package.json': manifest('vue-router', KIT) };
}

// The build finds a package there, and the command does not: as if it ran before the install.
const app = () => appWithKitIn('src/node_modules');

const STEPS = [
  'click #bound',
  'click #free',
  'select select | 2',
  'click #dialog',
  'click text=Dialog!',
  'click #crumb',
  'wait 500',
];

test('an app on a kit that inspects, forwards and suspends behaves as before', async () => {
  const { texts, react } = await expectSameBehaviour(app(), STEPS);
  expect(texts[4]).toMatch(/Tone: warm[^]*Door is open[^]*Window is shut[^]*Size M[^]*Bar[^]*number 2[^]*Dialog!/);
  expect(texts[6]).toMatch(/At \/report[^]*Drawing[^]*Adding[^]*Ready/);
  expect(texts[7]).toMatch(/Sales\s+Chart\s+Total 12/);
  expect(JSON.parse(react.read('package.json')).dependencies).toHaveProperty('vue-router');
}, 300_000);

test('props and events that an installed package declares are listed', () => {
  const { output, diagnostics } = migrate(appWithKitIn('node_modules'));
  expect(diagnostics).toEqual([]);
  expect(output['src/Switch.tsx']).toMatch(/props: \['open', 'label'\],\s+emits: \['update:open', 'afterFlip'\]/);
});

test("a second run leaves vue-router's keys with vue-router", () => {
  const once = migrate(app(), allNames).output;
  expect(once['src/main.ts']).toContain('.use(vueComponents, { routerKey, routeLocationKey })');
  expect(migrate(once, allNames).output['src/main.ts']).toBe(once['src/main.ts']);
});

test("Vue's Suspense waits for a migrated component, and a file that fails keeps running", async () => {
  const component = (script, template) => `<script setup>\n${script}\n</script>\n<template>${template}</template>\n`;
  const original = vueApp({
    'src/App.vue': component("import Page from './Page.vue'", '<main><Page /></main>'),
    // Code in Pug runs at build time, and is refused.
    'src/Page.vue': `<script setup>
import Slow from './Slow.vue'
</script>
<template lang="pug">
- const label = 'Page'
Suspense
  div #{label} #[Slow]
  template(#fallback) Loading
</template>`,
    'src/Slow.vue': component(
      `import { onMounted, ref } from 'vue'
const label = ref()
onMounted(() => console.log('in the page:', label.value.isConnected))
await new Promise((resolve) => setTimeout(resolve, 400))`,
      '<b ref="label">Slow</b>',
    ),
  });
  const mixed = original.copy();
  expect((await mixed.run('--force', '--run-in-band')).status).toBe(1);
  expect(['App.jsx', 'Page.vue', 'Slow.jsx'].filter((name) => !mixed.has(`src/${name}`))).toEqual([]);
  expect(await expectSameApps(original, mixed, ['wait 500'])).toEqual(['Loading', 'Page Slow']);
}, 300_000);

describe('in the manner of Arco Design Pro', () => {
  const menu = `<script lang="tsx">
import { compile, defineComponent, h } from 'vue'
export default defineComponent({
  setup() {
    const item = (page: { name: string; pages?: string[] }) =>
      page.pages ? <a-sub-menu key={page.name}>{page.pages.join()}</a-sub-menu> : h(compile('<b />'))
    return () => item({ name: 'home' })
  },
})
</script>`;
  const { output, diagnostics } = migrate({
    'package.json': manifest('@arco-design/web-vue', '@vue/babel-plugin-jsx'),
    'vite.config.ts':
      "import { vitePluginForArco } from '@arco-plugins/vite-vue'\nexport default { plugins: [vitePluginForArco({})] }",
    'src/Menu.vue': menu,
    'src/routes.ts': "export type Loader = () => Promise<typeof import('*.vue')>",
  });

  test("a tag in JSX is imported, where the kit's build plugin finds it and adds its styles", () => {
    expect(output['src/Menu.tsx']).toMatch(/import \{ SubMenu as VueASubMenu \} from '@arco-design\/web-vue'/);
  });

  test('`compile` stays with Vue and needs no review', () => {
    expect(output['src/Menu.tsx']).toContain("import { compile } from 'vue'");
    expect(diagnostics).toEqual([]);
  });

  test('types hold in late children, and without the declaration of `*.vue`', () => {
    expect(output['src/Menu.tsx']).toMatch(/key=\{keyOf\(page.name\)\} keyProp=\{page.name\}[^]*page.pages!.join/);
    expect(output['src/routes.ts']).toContain("Promise<{ default: import('react').ComponentType<any> }>");
  });
});
