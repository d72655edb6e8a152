// Which mixins become composables, and what is said about the others.
const { migrate } = require('../support/migrate');

const sfc = (script, template = '<p>{{ n }}</p>') =>
  `<template>${template}</template>\n<script>\n${script}\n</script>\n`;
const heir = (options = '') => sfc(`import m from './m'\nexport default { mixins: [m], ${options} }`);
const counter = 'export default { data: () => ({ n: 0 }), methods: { add() { this.n++ } } }\n';
const messages = ({ diagnostics }) => diagnostics.map(({ code, file, message }) => `${code} ${file}: ${message}`);

test('a component shows its mixin only the members that it reads or has too', () => {
  const { output } = migrate({
    'm.js': 'export default { computed: { n() { return this.rows.length }, size: () => 1 } }\n',
    'A.vue': heir('expose: [], data: () => ({ rows: [], size: 2, secret: 3 })'),
  });
  expect(output['A.jsx']).toContain('useMembers(() => ({ rows, size }))');
});

test('a mixin reads a member from the instance only if some heir overrides it', () => {
  expect(migrate({ 'm.js': counter, 'A.vue': heir() }).output['m.js']).toContain('n.value++');
  const overridden = migrate({ 'm.js': counter, 'A.vue': heir(), 'B.vue': heir('data: () => ({ n: 5 })') });
  expect(overridden.output['m.js']).toContain('instance.n++');
});

test("a package's mixin after it may override any member", () => {
  const component = sfc("import m from './m'\nimport { other } from 'kit'\nexport default { mixins: [m, other] }");
  const result = migrate({ 'm.js': counter, 'A.vue': component });
  expect(result.output['m.js']).toContain('instance.n++');
  expect(result.output['A.jsx']).toContain('const instance = useMixins(m, other)');
  expect(messages(result)).toEqual([]);
});

test("an heir's data may take the name of an injection", () => {
  const result = migrate({
    'm.js': "export default { inject: ['config'], computed: { n() { return this.config.n } } }\n",
    'A.vue': heir('data: () => ({ config: {} })'),
  });
  expect(result.output['m.js']).toContain('computed(() => instance.config.n)');
  expect(messages(result)).toEqual([]);
});

test.each([
  ['it is spread', { 'B.js': "import m from './m'\nexport const all = { ...m.methods }" }, /B uses them as one/],
  ['an heir resets `$data`', { 'B.vue': heir('created() { clear(this.$data) }') }, /\$data/],
  ['its data hides a computed value', { 'B.vue': heir('computed: { n: () => 1 }') }, /as data and as computed/],
])('a mixin stays as it is, and is reported, when %s', (_, others, cause) => {
  const result = migrate({ 'm.js': counter, 'A.vue': heir(), ...others });
  expect(result.output['m.js']).toContain(counter);
  expect(messages(result)).toContainEqual(expect.stringMatching(new RegExp(`^options-kept m.js.*${cause.source}`)));
});

test('a mixin that is chosen at run time is reported where it is used', () => {
  const { diagnostics, output } = migrate({ 'A.vue': sfc('export default {\nmixins: [window.flag ? a : b] }') });
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual(['options-kept 4']);
  expect(output['A.jsx']).toMatch(/TODO\(vueshift\).*\n.*useMixins/);
});

test('mixins that name each other end the search', () => {
  const { output } = migrate({
    'm.js': "import k from './k'\nexport default { mixins: [k], data: () => ({ n: 1 }) }\n",
    'k.js': "import m from './m'\nexport default { mixins: [m] }\n",
    'A.vue': heir(),
  });
  expect(output['A.jsx']).toContain('useMixins(m)');
});

test("a mixin's watcher finds the heir's method when it is called, and not before", () => {
  const { output } = migrate({
    'paging.js': "export default { data: () => ({ page: 1 }), watch: { page: 'load' } }",
    'A.vue':
      "<script>import paging from './paging'\nexport default { mixins: [paging], methods: { load() {} } }</script><template><p /></template>",
  });
  expect(output['paging.js']).toContain('watch(page, (...args) => instance.load(...args))');
});
