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

test('what Vite has no form for is reported, and its file is kept', async () => {
  const app = createApp({
    ...FILES,
    'vue.config.js': 'module.exports = {\n  pages: {},\n}\n',
    'src/all.js': "export const all = require.context('./assets')\n",
  });
  const { stderr } = await app.migrate();
  expect(app.has('vue.config.js')).toBe(true);
  expect(stderr).toMatch(/vue\.config\.js:2:3.*vue-cli-option/s);
  expect(stderr).toMatch(/src\/all\.js:1:20.*webpack-api/s);
});
