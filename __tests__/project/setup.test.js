const { readSetup } = require('../../transforms/project/setup');

function setupOf(given, ignored = {}) {
  const files = { 'package.json': { dependencies: { vue: '^3.5.0' } }, ...given };
  const read = (path) => {
    const content = files[path] ?? ignored[path];
    return typeof content === 'object' ? JSON.stringify(content) : content;
  };
  return readSetup({ paths: Object.keys(files).sort(), read });
}

const config = (body, head = '') => ({
  'vite.config.ts': `import path, { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import AutoImport from 'unplugin-auto-import/vite'
import Components from 'unplugin-vue-components/vite'
import { ElementPlusResolver, HouseResolver } from 'unplugin-vue-components/resolvers'
${head}
export default defineConfig(({ mode }) => { return { ${body} } })`,
});

describe('aliases', () => {
  test.each([
    ["{ '@': fileURLToPath(new URL('./src', import.meta.url)) }"],
    ["{ '@': path.resolve(__dirname, 'src') }"],
    ["{ '@/': `${resolve('src')}/` }"],
    ["{ '@': '/src' }"],
    ["{ '@': path.join(process.cwd(), './src') }"],
    ["{ '@': new URL('src', import.meta.url).pathname }"],
    ["[{ find: /^@\\//, replacement: at('src') + '/' }, { find: 'vue', replacement: 'vue/dist/vue.js' }]"],
    ['shared'],
  ])('%s', (alias) => {
    const head =
      "const at = (dir: string) => resolve(import.meta.dirname, dir)\nconst shared = { '@': at('src') } as const";
    expect(setupOf(config(`resolve: { alias: ${alias} }`, head)).aliases).toEqual([{ find: '@', replacement: 'src' }]);
  });

  test('in a config that a script names, and in the modules that it imports', () => {
    const setup = setupOf({
      'package.json': { scripts: { build: 'vite build --config ./build/prod.ts' } },
      'build/prod.ts': "import base from './base'\nexport default base",
      'build/base.ts':
        "import { resolve } from 'path'\nexport default { root: 'web', resolve: { alias: { '#': resolve(__dirname, '../lib'), '~': '/src' } } }",
      'tsconfig.json': '{ /* Note. */ "compilerOptions": { "paths": { "@ui/*": ["./web/ui/*"], }, }, }',
    });
    expect(setup).toMatchObject({ viteConfig: 'build/prod.ts', webRoot: 'web' });
    expect(setup.aliases.map(Object.values)).toEqual([
      ['@ui', 'web/ui'],
      ['#', 'lib'],
      ['~', 'web/src'],
    ]);
  });
});

test.each([
  [{ dependencies: { vue: '^2.7.0' } }, 'vue-2-project', 'Vue 2'],
  [{ devDependencies: { nuxt: '^3.0.0' } }, 'nuxt-project', 'Nuxt'],
  ['{ "name": ', 'invalid-manifest', 'package.json'],
])('%j is refused', (manifest, code, name) => {
  expect(setupOf({ 'package.json': manifest }).refusal).toEqual({ code, message: expect.stringContaining(name) });
});

test.each(['^2.7 || ^3', 'latest', 'catalog:', '3.0.0-beta.1'])('vue %s is accepted', (vue) => {
  expect(setupOf({ 'package.json': { dependencies: { vue } } }).refusal).toBeUndefined();
});

test.each([
  [{}, 'npm'],
  [{ 'yarn.lock': '' }, 'yarn'],
  [{ 'bun.lock': '' }, 'bun'],
  [{ '../../pnpm-lock.yaml': '' }, 'pnpm'],
  [{ '../package.json': { packageManager: 'yarn@4.0.0' } }, 'yarn'],
])('with %j the package manager is %s', (files, manager) => {
  expect(setupOf({}, files).packageManager).toBe(manager);
});

test('libraries built on Vue are known by name, or by their installed manifest', () => {
  const names = [
    'vue',
    'vue-router',
    'pinia',
    '@coreui/vue',
    'house-kit',
    'axios',
    'vue-tsc',
    'eslint-plugin-vue',
    'revue',
  ];
  const manifest = { dependencies: Object.fromEntries(names.map((name) => [name, '*'])) };
  const installed = { 'node_modules/house-kit/package.json': { peerDependencies: { vue: '^3' } } };
  expect(setupOf({ 'package.json': manifest }, installed).vuePackages).toEqual(['pinia', '@coreui/vue', 'house-kit']);
});

test.each([
  ["(tag) => tag.startsWith('ion-') || tag === 'x.y'", ['ion-app', 'x.y'], ['my-ion-app', 'xzy']],
  ["(tag) => ['a-b', 'c-d'].includes(tag)", ['c-d'], ['c-de']],
  ["function (tag) { return tag.includes('-') && !/^el-/.test(tag) }", ['my-tag'], ['el-button', 'div']],
])('isCustomElement: %s', (predicate, accepted, rejected) => {
  const { customElements } = setupOf(
    config(`plugins: [vue({ template: { compilerOptions: { isCustomElement: ${predicate} } } })]`),
  );
  expect([...accepted, ...rejected].filter((tag) => new RegExp(customElements).test(tag))).toEqual(accepted);
});

test('automatic imports come from presets, lists, folders and the generated declarations', () => {
  const imports =
    "['vue', '@vueuse/core', { axios: [['default', 'http']] }, { from: 'kit', imports: ['Size'], type: true }]";
  const { autoImports } = setupOf(
    {
      ...config(`plugins: [AutoImport({ imports: ${imports}, dirs: ['./src/use'], ignore: ['h'] })]`),
      'src/use/cart.ts': 'export const useCart = () => {}\nexport interface Cart {}',
      'src/use/use-user.ts': 'export default () => {}',
      'src/use/deep/hidden.ts': 'export const hidden = 1',
    },
    {
      'auto-imports.d.ts':
        "const useMouse: typeof import('@vueuse/core')['useMouse']\nconst gone: typeof import('./src/gone').gone",
    },
  );
  expect(autoImports).toMatchObject({
    ref: { from: 'vue', imported: 'ref' },
    useMouse: { from: '@vueuse/core', imported: 'useMouse' },
    http: { from: 'axios', imported: 'default' },
    Size: { from: 'kit', type: true },
    useCart: { from: './src/use/cart.ts', imported: 'useCart' },
    Cart: { type: true },
    useUser: { imported: 'default' },
  });
  expect(['h', 'gone', 'hidden'].filter((name) => name in autoImports)).toEqual([]);
});

test.each([
  ['', ['Button', 'Card', 'UiTag']],
  ['directoryAsNamespace: true', ['Card', 'UiButton', 'UiUiTag']],
  ['directoryAsNamespace: true, collapseSamePrefixes: true', ['Card', 'UiButton', 'UiTag']],
  ["globs: ['src/components/ui/*.vue', '!**/Button.vue']", ['UiTag']],
])('Components({ %s })', (options, names) => {
  const files = Object.fromEntries(
    ['ui/Button', 'ui/ui-tag', 'card/index'].map((name) => [`src/components/${name}.vue`, '']),
  );
  expect(
    Object.keys(setupOf({ ...files, ...config(`plugins: [Components({ ${options} })]`) }).autoComponents).sort(),
  ).toEqual(names);
});

test("a kit's resolver gives the components and directives in use, with their styles", () => {
  const setup = setupOf({
    ...config('plugins: [Components({ resolvers: [ElementPlusResolver()] })]'),
    'src/App.vue': '<template><el-table-column v-loading="busy" /><elephant-card /></template>',
  });
  expect(Object.keys(setup.autoComponents)).toEqual(['ElTableColumn']);
  expect(setup.autoComponents.ElTableColumn.sideEffects).toContain('element-plus/es/components/table-column/style/css');
  expect(setup.autoDirectives.Loading).toMatchObject({ from: 'element-plus', imported: 'ElLoadingDirective' });
});

test('the resolvers of kits without a prefix know their own names, and no others', () => {
  const setup = setupOf({
    ...config(
      'plugins: [Components({ resolvers: [PrimeVueResolver(), HeadlessUiResolver({ prefix: "H" })] })]',
      `import { PrimeVueResolver } from '@primevue/auto-import-resolver'
import { HeadlessUiResolver } from 'unplugin-vue-components/resolvers'`,
    ),
    'src/App.vue':
      '<template><data-table v-badge="1" v-mine /><FormField /><HMenuItem /><MenuItem /><Mine /></template>',
  });
  expect(setup.autoComponents).toEqual({
    DataTable: { from: 'primevue/datatable', imported: 'default' },
    FormField: { from: '@primevue/forms/formfield', imported: 'default' },
    HMenuItem: { from: '@headlessui/vue', imported: 'MenuItem' },
  });
  expect(setup.autoDirectives).toEqual({ Badge: { from: 'primevue/badgedirective', imported: 'default' } });
});

test("VueUse's preset and the icon resolver are read without a declaration file", () => {
  const { autoImports, autoComponents } = setupOf({
    ...config(
      "plugins: [AutoImport({ imports: ['vue', '@vueuse/core'], dirs: ['src/use'] }), Components({ resolvers: [Icons()] })]",
      "import Icons from 'unplugin-icons/resolver'",
    ),
    'package.json': { devDependencies: { '@iconify-json/mdi': '1', '@iconify-json/mdi-light': '1' } },
    'src/use/cart.ts': 'export const useCart = () => useStorage("cart", useId(), fetch())',
    'src/App.vue': '<template><i-mdi-light-home @click="useCart()" /><IMdiArrowUp /></template>',
  });
  const origins = ['useStorage', 'useId', 'useCart', 'fetch'].map((name) => autoImports[name]?.from);
  expect(origins).toEqual(['@vueuse/core', 'vue', './src/use/cart.ts', undefined]);
  expect(Object.values(autoComponents).map(({ from }) => from)).toEqual([
    '~icons/mdi-light/home',
    '~icons/mdi/arrow-up',
  ]);
});
