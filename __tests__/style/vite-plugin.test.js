const { scopedStyles } = require('@vueshift/runtime/vite');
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
