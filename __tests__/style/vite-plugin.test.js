const { scopedStyles, svgAttributes } = require('@vueshift/runtime/vite');
const { Folder } = require('../support/command');

const folder = new Folder().write({
  'marked.scss': '// @vueshift-scope data-v-1a2b3c4d\n.a { &-b { top: 0 } }',
  'plain.scss': '.a { top: 0 }',
});
const transform = (id) => scopedStyles().transform('.a-b :deep(p) { top: 0 }', folder.path(id));

test('it scopes the compiled CSS of a marked sheet', async () => {
  for (const id of ['marked.scss', 'marked.scss?used', 'marked.scss?inline']) {
    expect((await transform(id)).code).toMatch(/^\.a-b\[data-v-1a2b3c4d\] p \{/);
  }
});

test.each(['plain.scss', 'marked.scss?raw', 'marked.scss?url', 'virtual.css', 'main.ts'])(
  'it leaves %s alone',
  async (id) => {
    expect(await transform(id)).toBeUndefined();
  },
);

test('a component made of an SVG file or an icon inherits attributes, and a URL stays one', () => {
  const { transform: wrap } = svgAttributes();
  for (const id of ['/a/dot.svg', '/a/dot.svg?component', '~icons/mdi/home.jsx'])
    expect(wrap('export default Dot;\n', id).code).toContain('export default inheritAttributes(Dot)');
  expect(wrap('export default "/a/dot.svg"', '/a/dot.svg')).toBeUndefined();
  expect(wrap('export default Dot', '/a/Dot.jsx')).toBeUndefined();
});
