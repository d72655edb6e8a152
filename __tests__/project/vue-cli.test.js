const { record, serve } = require('../support/browser');
const { createApp } = require('../support/command');

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

const FILES = {
  'vite.config.ts': null,
  'index.html': null,
  'src/main.ts': null,
  'src/Badge.vue': null,
  'package.json': JSON.stringify({
    name: 'tea & co',
    scripts: { serve: 'vue-cli-service serve --port 81', build: 'vue-cli-service build --dest out --modern' },
    dependencies: { vue: '^3.2.0' },
    devDependencies: {
      '@vue/cli-service': '~5.0.0',
      '@vue/cli-plugin-babel': '~5.0.0',
      'sass-loader': '^12',
      'node-sass': '^7',
    },
  }),
  'babel.config.js': "module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }\n",
  'vue.config.js': `module.exports = {
  transpileDependencies: true,
  publicPath: process.env.CI ? '/shop/' : '/',
  devServer: { proxy: { '/api': { target: 'http://localhost:9', pathRewrite: { '^/api': '' } } } },
  css: { loaderOptions: { sass: { additionalData: '@import "~@/theme.scss";' } } },
}
`,
  'public/index.html':
    '<html>\n  <link rel="icon" href="<%= BASE_URL %>icon.svg">\n  <title><%= htmlWebpackPlugin.options.title %></title>\n  <body>\n    <div id="app"></div>\n  </body>\n</html>\n',
  'src/main.js':
    "import { createApp } from 'vue'\nimport App from './App'\nrequire('./base.css')\n\ncreateApp(App).mount('#app')\n",
  'src/base.css': 'body { background: url(~@/assets/logo.svg) }\n',
  'src/assets/logo.svg': svg(11),
  'src/assets/teas/green.svg': svg(22),
  'src/App.vue': `<script setup>
const base = process.env.BASE_URL
const picture = (name) => require('@/assets/' + name + '.svg')
</script>

<template>
  <img :src="require('@/assets/logo.svg')" />
  <img :src="picture('teas/green')" />
  <p>{{ base }}</p>
</template>
`,
};

test('a Vue CLI project moves to Vite, and runs', async () => {
  const app = createApp(FILES);
  await app.migrate();
  const { scripts, devDependencies } = JSON.parse(app.read('package.json'));
  expect(scripts).toEqual({ serve: 'vite --port 81', build: 'vite build --outDir out' });
  expect(Object.keys(devDependencies).sort()).toEqual(['@vitejs/plugin-react', 'sass', 'vite']);
  expect(['vue.config.js', 'babel.config.js', 'public/index.html'].filter(app.has)).toEqual([]);
  const config = app.read('vite.config.mjs');
  expect(config).toContain("base: process.env.CI ? '/shop/' : '/'");
  expect(config).toContain("rewrite: (path) => path.replace(/^\\/api/, '')");
  expect(config).toMatch(/scss: \{\s+additionalData: '@import "@\/theme.scss";'/);

  const [{ observations, text }] = await record(await serve(app), []);
  expect(observations[0].facts).toMatchObject({ title: 'tea & co', errors: '' });
  expect(observations.filter(({ label }) => label === 'img').map(({ facts }) => facts.size)).toEqual([
    '11 × 9',
    '22 × 9',
  ]);
  expect(text.trim()).toBe('/');
});

test("webpack's contexts, computed imports and module.exports keep their meaning", async () => {
  const app = createApp({
    ...FILES,
    'vue.config.js': null,
    'src/settings.js': "const cups = 2\nmodule.exports = { title: 'Tea', cups }\n",
    'src/teas/index.js': `const files = require.context('.', true, /(?<!draft)\\.js$/)
export default files.keys().filter((key) => key !== './index.js').map((key) => key + files(key).default)
`,
    'src/teas/black.js': 'export default 1\n',
    'src/teas/draft.js': "throw new Error('not loaded')\n",
    'src/teas/green/sencha.js': 'export default 2\n',
    'src/base/TeaCup.vue': '<template><b>cup</b></template>\n',
    'src/views/shop/index.vue': '<template><i>shop</i></template>\n',
    'src/main.js': `import { createApp } from 'vue'
import App from './App'

const app = createApp(App)
const base = require.context('@/base', false, /\\.vue$/)
base.keys().forEach((key) => app.component(key.slice(2, -'.vue'.length), base(key).default))
app.mount('#app')
`,
    'src/App.vue': `<script setup>
import { defineAsyncComponent } from 'vue'
import settings, { cups, title } from './settings'
import teas from './teas'

const picture = require.context('./assets', true, /\\.svg$/)
const view = (name) => defineAsyncComponent(() => import(\`@/views/\${name}\`))
const page = (name) => defineAsyncComponent(() => import('./views/' + name + '.vue'))
const views = [view('shop'), page('shop/index')]
</script>

<template>
  <img :src="picture('./teas/green.svg')" />
  <p>{{ settings.title }} {{ title }} {{ cups }} {{ teas.join() }} <tea-cup /><component :is="one" v-for="one in views" /></p>
</template>
`,
  });
  const { stderr } = await app.migrate();
  expect(stderr).toContain('0 need review');
  const [, { observations, text }] = await record(await serve(app), ['wait 300']);
  expect(observations.find(({ label }) => label === 'img').facts.size).toBe('22 × 9');
  expect(text.trim()).toBe('Tea Tea 2 ./black.js1,./green/sencha.js2 cupshopshop');
});

test('what Vite has no form for is reported, and its file is kept', async () => {
  const app = createApp({
    ...FILES,
    'vue.config.js': 'module.exports = {\n  pages: {},\n}\n',
    'src/all.js': "export const all = require.context('./assets', true, /./, 'weak')\n",
  });
  const { stderr } = await app.migrate();
  expect(app.has('vue.config.js')).toBe(true);
  expect(stderr).toMatch(/vue\.config\.js:2:3.*vue-cli-option/s);
  expect(stderr).toMatch(/src\/all\.js:1:20.*webpack-api/s);
});
