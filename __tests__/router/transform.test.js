const fs = require('node:fs');
const path = require('node:path');
const { MISSING_EXPORT } = require('../../transforms/router/imports');
const { migrate } = require('../support/migrate');

const places = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${code} ${line}`);
const read = (file) => fs.readFileSync(path.join(__dirname, '../..', file), 'utf8');

test("each of vue-router's exports is either the runtime's or known to be missing", () => {
  const [list] = /(?<=^export \{).*(?=\};$)/m.exec(read('node_modules/vue-router/dist/vue-router.d.mts'));
  const names = list.split(',').map((entry) => entry.trim().split(' ').at(-1));
  const listed = `${read('runtime/src/router/index.ts')} ${read('runtime/src/router/type-aliases.ts')}`.match(/\w+/g);
  const declared = read('runtime/src/router/types.ts').match(/(?<=^export (type|interface) )\w+/gm);
  const ours = new Set([...listed, ...declared]);
  expect(names.length).toBeGreaterThan(90);
  expect(names.filter((name) => ours.has(name) === MISSING_EXPORT.test(name))).toEqual([]);
});

test('every way to name the package is redirected, and mere text is not', () => {
  const source = `export * from 'vue-router'
export { useRoute as useLocation } from 'vue-router'
export type Route = import('vue-router').RouteLocation
export const load = () => import('vue-router')
export const title = 'vue-router'
`;
  const { output } = migrate({ 'a.ts': source });
  expect(output['a.ts']).toBe(source.replace(/(?<!= )'vue-router'/g, "'@vueshift/runtime/router'"));
});

test('what the router lacks is reported once, and stays as it was', () => {
  const first = migrate({
    'a.ts': `import { createRouter, createRouterMatcher } from 'vue-router'
import { routes } from 'vue-router/auto-routes'

export default [createRouter, createRouterMatcher, routes]
`,
  });
  expect(places(first)).toEqual(['router-export 1', 'router-entry-point 2']);
  expect(first.output['a.ts']).toContain("import { createRouter } from '@vueshift/runtime/router'");
  expect(first.output['a.ts']).toMatch(/TODO\(vueshift\).*\nimport \{ createRouterMatcher \} from 'vue-router'/);
  expect(migrate(first.output).output).toEqual(first.output);
});

test('$route does not take a name that the component uses for something else', () => {
  const { output } = migrate({
    'A.vue': `<script setup>\nconst route = 'A66'\n</script>\n<template><p :title="route">{{ $route.path }}</p></template>`,
  });
  expect(output['A.jsx']).toContain('const currentRoute = useRoute()');
  expect(output['A.jsx']).toContain('currentRoute.path');
});

test.each([
  ['^4.6.0', ''],
  ['^5.1.0', ', omitAbsentParams: true'],
])('a router of version %s keeps its way with optional params', (range, added) => {
  const { output } = migrate({
    'package.json': JSON.stringify({ dependencies: { vue: '^3.5.0', 'vue-router': range } }),
    'a.ts': "import { createRouter } from 'vue-router'\n\nexport default createRouter({ history, routes })\n",
  });
  expect(output['a.ts']).toContain(`createRouter({ history, routes${added} })`);
});

describe('file-based routes', () => {
  const page = (script = '') => `<script setup>${script}</script><template><p /></template>`;
  const project = (pages) => ({
    'package.json': '{}',
    'vite.config.js': "import VueRouter from 'vue-router/vite'\nexport default { plugins: [VueRouter()] }\n",
    'src/routes.js':
      "import { routes, handleHotUpdate } from 'vue-router/auto-routes'\nif (import.meta.hot) handleHotUpdate()\nexport default routes\n",
    ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`src/pages/${name}.vue`, text])),
  });

  test('become the table that vue-router 5.7 makes', () => {
    const names = ['index', 'users', 'users/index', 'users/[[tab]]', 'users.new', '(shop)/[tags]+', '[...path]'];
    const { output, diagnostics } = migrate(
      project({
        ...Object.fromEntries(names.map((name) => [name, page()])),
        about: page("definePage({ name: 'about', meta: { open: true } })"),
      }),
    );
    const table = /routes = (\[.*\])/s
      .exec(output['src/routes.js'])[1]
      .replace(/, component: [^']*'[^']*'\)|component: .*,/g, '');
    expect(diagnostics).toEqual([]);
    expect(new Function(`return ${table}`)()).toEqual([
      { path: '/', children: [{ path: ':tags+', name: '/(shop)/[tags]+' }] },
      { path: '/:path(.*)', name: '/[...path]' },
      { path: '/about', name: 'about', meta: { open: true } },
      { path: '/', name: '/' },
      { path: '/users/new', name: '/users.new' },
      {
        path: '/users',
        name: '/users',
        children: [
          { path: ':tab?', name: '/users/[[tab]]' },
          { path: '', name: '/users/' },
        ],
      },
    ]);
    expect(output['src/routes.js'] + output['src/pages/about.jsx']).not.toMatch(/hot|definePage/i);
  });

  test('are reported if a page cannot be written into it', () => {
    const { diagnostics } = migrate(project({ index: page("import meta from '../meta'\ndefinePage({ meta })") }));
    expect(diagnostics.map(({ code }) => code)).toEqual(['router-entry-point', 'router-entry-point']);
  });
});
