const { APP, component, createApp } = require('../support/command');

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const BASE = JSON.parse(APP['package.json']);
const manifest = ({ dependencies, devDependencies, ...rest }) =>
  json({
    ...BASE,
    ...rest,
    dependencies: { ...BASE.dependencies, ...dependencies },
    devDependencies: { ...BASE.devDependencies, ...devDependencies },
  });

async function migrate(files, ...args) {
  const app = createApp(files);
  const { stderr } = await app.migrate(...args);
  const { dependencies, devDependencies, scripts } = JSON.parse(app.read('package.json'));
  return { app, stderr, dependencies, devDependencies, scripts };
}

test('a TypeScript project loses every trace of Vue, and a second run changes nothing', async () => {
  const { app, dependencies, devDependencies, scripts } = await migrate({
    'package.json': manifest({
      scripts: { build: 'vue-tsc -b && vite build', lint: 'eslint --ext .ts,.vue src' },
      devDependencies: { 'vue-tsc': '^1', typescript: '^4.6.0', vite: '^3.0.0', 'vite-plugin-vue-devtools': '^7' },
    }),
    'vite.config.ts': `import vue from "@vitejs/plugin-vue";
import tools from "vite-plugin-vue-devtools";

export default ({ mode }) => ({
  plugins: [
    // Compiles the components.
    vue({ isProduction: false }),
    mode === "development" && tools(),
  ],
  resolve: { extensions: [".ts", ".vue"] },
  build: { rollupOptions: { output: { manualChunks: { core: ["vue"], rest: ["vue-router", "axios"] } } } },
});
`,
    'tsconfig.json':
      '{\n\t// Strict.\n\t"compilerOptions": { "jsx": "preserve", "jsxImportSource": "vue" },\n\t"include": ["src/**/*.ts", "src/**/*.vue", "shims.d.ts"],\n}\n',
    'shims.d.ts':
      "/* eslint-disable */\ndeclare module '*.vue' {\n  import type { Component } from 'vue'\n  const component: Component\n  export default component\n}\n",
    'tailwind.config.js': "export default { content: ['./index.html', './src/**/*.{vue,ts}'] }\n",
  });
  expect(app.read('vite.config.ts')).toBe(`import react from "@vitejs/plugin-react";

export default ({ mode }) => ({
  plugins: [
    // Compiles the components.
    react(),
  ],
  resolve: { extensions: [".ts", ".tsx"] },
  build: { rollupOptions: { output: { manualChunks: { rest: ["axios"] } } } },
});
`);
  expect(app.read('tsconfig.json')).toBe(
    '{\n\t// Strict.\n\t"compilerOptions": { "jsx": "react-jsx" },\n\t"include": ["src/**/*.ts", "src/**/*.tsx"],\n}\n',
  );
  expect(app.read('tailwind.config.js')).toContain("'./src/**/*.{tsx,ts}'");
  expect(app.has('shims.d.ts')).toBe(false);
  expect(scripts).toEqual({ build: 'tsc -b && vite build', lint: 'eslint --ext .ts,.tsx src' });
  expect(Object.keys(dependencies).filter((name) => name !== '@vueshift/runtime')).toEqual(['react', 'react-dom']);
  expect(Object.keys(devDependencies).filter((name) => name.includes('vue'))).toEqual([]);
  expect(devDependencies).toMatchObject({
    '@vitejs/plugin-react': '^2.2.0',
    typescript: '~5.9.3',
    '@types/react': expect.any(String),
  });

  const once = app.commit().tree();
  await app.migrate();
  expect(app.tree()).toEqual(once);
});

test("while a .vue file remains, Vue's tools stay beside React's", async () => {
  const { app, dependencies, devDependencies } = await migrate({}, 'src/Badge.vue');
  expect(app.read('vite.config.ts')).toContain('plugins: [vue(), react()]');
  expect({ ...dependencies, ...devDependencies }).toMatchObject({
    vue: '^3.5.0',
    react: expect.any(String),
    '@vitejs/plugin-vue': '^6.0.0',
  });
  await app.commit().migrate();
  expect(app.read('vite.config.ts')).toContain('plugins: [react()]');
  expect(app.read('package.json') + app.read('vite.config.ts')).not.toMatch(/["']vue["']|@vue\/|plugin-vue/);
});

test('a store keeps vue installed, on one copy of the reactivity package', async () => {
  const { app, dependencies, stderr } = await migrate({
    'package.json': manifest({ dependencies: { vue: '3.2.47', pinia: '^2.0.0' } }),
    'src/store.ts': "import { defineStore } from 'pinia'\n\nexport const useCart = defineStore('cart', {})\n",
  });
  expect(dependencies).toMatchObject({ vue: '^3.5.0', '@vue/reactivity': '^3.5.0', pinia: '^2.0.0' });
  expect(app.read('vite.config.ts')).toMatch(
    /\[react\(\)\].*dedupe: \['@vue\/reactivity'\].*__VUE_PROD_DEVTOOLS__: false/s,
  );
  expect(stderr).toContain('pinia');
});

test('a sheet that only the build can scope brings the plugin, and SVG components their React loader', async () => {
  const { app, devDependencies } = await migrate({
    'package.json': manifest({ devDependencies: { 'vite-svg-loader': '^5' } }),
    'vite.config.ts':
      "import vue from '@vitejs/plugin-vue'\nimport svg from 'vite-svg-loader'\n\nconst sfc = vue()\nexport default { plugins: [sfc, svg({ defaultImport: 'url' })] }\n",
    'src/Note.vue': component('', '<p class="a-b" />', '<style scoped lang="scss">.a { &-b { top: 0 } }</style>'),
  });
  expect(app.read('vite.config.ts')).toContain('[react(), scopedStyles()]');
  expect(app.read('vite.config.ts')).toContain('include: /\\.svg\\?component$/');
  expect(app.read('vite.config.ts')).toContain('svgAttributes()');
  expect(Object.keys(devDependencies)).toEqual(
    expect.arrayContaining(['@svgr/plugin-svgo', '@vue/compiler-sfc', 'vite-plugin-svgr']),
  );
});

test('an unplugin goes with its declarations, unless what it imports is not known', async () => {
  const { app, stderr } = await migrate({
    'vite.config.ts': `import vue from '@vitejs/plugin-vue'
import AutoImport from 'unplugin-auto-import/vite'
import Components from 'unplugin-vue-components/vite'

export default { plugins: [vue(), Components({ dts: 'src/tags.d.ts' }), AutoImport({ imports: ['house-preset'] })] }
`,
    'src/tags.d.ts': 'export {}\n',
  });
  expect(app.read('vite.config.ts')).toContain("[react(), AutoImport({ imports: ['house-preset'] })]");
  expect(app.has('src/tags.d.ts')).toBe(false);
  expect(stderr).toMatch(/vite\.config\.ts:5:73.*build-plugin-kept/s);
});

test('a plugin that leans on a dependency of a removed one gets it by name', async () => {
  const { devDependencies } = await migrate({
    'package.json': manifest({ devDependencies: { 'vite-plugin-svg-icons': '^2.0.1' } }),
    'vite.config.ts': `import vue from '@vitejs/plugin-vue'
import { createSvgIconsPlugin } from 'vite-plugin-svg-icons'
export default { plugins: [vue(), createSvgIconsPlugin({ iconDirs: [] })] }
`,
  });
  expect(devDependencies).toHaveProperty(['fast-glob']);
});

test('ESLint gets the rules of hooks in both formats, and tests of Vue components are listed', async () => {
  const { app, devDependencies, stderr } = await migrate({
    'package.json': manifest({
      devDependencies: { eslint: '^9.0.0', 'eslint-plugin-vue': '^10', '@vue/eslint-config-typescript': '^14' },
    }),
    'eslint.config.js': `import pluginVue from 'eslint-plugin-vue'
import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript'

export default defineConfigWithVueTs(
  pluginVue.configs['flat/essential'],
  vueTsConfigs.recommended,
  { files: ['**/*.vue'], rules: { 'vue/no-v-html': 'off' } },
  { files: ['**/*.{ts,vue}'], rules: { eqeqeq: 'error', 'vue/eqeqeq': 'error' } },
)
`,
    '.eslintrc.json': json({ extends: ['plugin:vue/vue3-essential', '@vue/typescript/recommended'] }),
    'src/Raw.vue': component(
      '// eslint-disable-next-line vue/no-x, eqeqeq\nconst same = 1 == 1 // eslint-disable-line vue/eqeqeq -- on purpose\n/* eslint-disable vue/no-y */\nconst other = 2',
      '<div>\n    <!-- eslint-disable-next-line vue/no-v-html -->\n    <p v-html="same" />{{ other }}\n  </div>',
    ),
    'src/Badge.spec.ts': "import { mount } from '@vue/test-utils'\nimport Badge from './Badge.vue'\n\nmount(Badge)\n",
  });
  const flat = app.read('eslint.config.js');
  expect(flat).not.toMatch(/vue/i);
  expect(flat).toMatch(
    /tseslint\.config\(.*rules-of-hooks.*tseslint\.configs\.recommended,\n {2}\{ files: \['\*\*\/\*\.\{ts,tsx\}'\], rules: \{ eqeqeq: 'error' \} \},\n\)/s,
  );
  expect(JSON.parse(app.read('.eslintrc.json'))).toMatchObject({
    extends: ['plugin:@typescript-eslint/recommended'],
    plugins: ['react-hooks'],
  });
  expect(Object.keys(devDependencies).filter((name) => /vue|hooks|^typescript-eslint/.test(name))).toEqual([
    'eslint-plugin-react-hooks',
    'typescript-eslint',
  ]);
  expect(app.read('src/Raw.tsx').match(/\/[/*].*/g)).toEqual(['// eslint-disable-next-line eqeqeq', '// on purpose']);
  expect(stderr).toMatch(/Badge\.spec\.ts:1:24.*vue-test/s);
});

test.each([
  ['Vue 2', { dependencies: { vue: '^2.6.0' } }],
  ['Nuxt', { dependencies: { nuxt: '^3.0.0' } }],
])('%s is refused with 2', async (name, changes) => {
  expect(await createApp({ 'package.json': manifest(changes) }).run()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(name),
  });
});
