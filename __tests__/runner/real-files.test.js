const fs = require('node:fs');
const { APP, component, createApp, Folder } = require('../support/command');

describe('files as people save them', () => {
  const clean = component(
    "// Größe 大\nconst size = 'groß'",
    '<p>{{ size }}</p>',
    '\n<style>\np {\n  margin: 0;\n}\n</style>\n',
  );
  const variants = {
    clean,
    crlf: clean.replaceAll('\n', '\r\n'),
    bom: `\uFEFF${clean}`,
    'utf16 le': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    'utf16 be': Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
    'utf16 unmarked': Buffer.from(clean, 'utf16le'),
    'no final newline': clean.trimEnd(),
    'папка 目录': clean,
    tabs: clean.replaceAll('  ', '\t'),
    'custom block': `${clean}\n<i18n>\n{ "en": { "size": "Size" } }\n</i18n>\n`,
  };
  let app;
  let stderr;
  const results = (name) => ['tsx', 'css'].map((extension) => app.read(`src/${name}/Size.${extension}`));

  beforeAll(async () => {
    app = createApp({
      ...Object.fromEntries(Object.entries(variants).map(([name, text]) => [`src/${name}/Size.vue`, text])),
      'src/Empty.vue': '<script setup lang="ts"></script>\n<template></template>\n<style></style>\n',
      'src/mixed.ts': "\uFEFFimport { ref } from 'vue'\r\n\r\nexport const a = ref(1)\nexport const b = 2\r\n",
      'src/latin.js': Buffer.from("export const name = 'Zoë'\n", 'latin1'),
      'tsconfig.json': '{\n  // Strict on purpose.\n  "compilerOptions": { "strict": true, },\n}\n',
    });
    fs.chmodSync(app.path('src/clean/Size.vue'), 0o640);
    fs.chmodSync(app.path('src/main.ts'), 0o555);
    ({ stderr } = await app.commit().migrate());
  });

  test.each(['bom', 'utf16 le', 'utf16 be', 'utf16 unmarked', 'no final newline', 'папка 目录'])(
    '%s gives the clean result',
    (name) => expect(results(name)).toEqual(results('clean')),
  );

  test('CRLF and tabs are kept', () => {
    expect(results('clean')[0]).toContain('// Größe 大');
    expect(results('crlf')).toEqual(results('clean').map((text) => text.replaceAll('\n', '\r\n')));
    expect(results('tabs')).toEqual(results('clean').map((text) => text.replaceAll('  ', '\t')));
  });

  test('an edited module keeps its mark and each line its own end', () => {
    expect(app.read('src/mixed.ts')).toBe(
      "\uFEFFimport { ref } from '@vueshift/runtime'\r\n\r\nexport const a = ref(1)\nexport const b = 2\r\n",
    );
  });

  test('a legacy file that needs no change is left in peace', () => {
    expect(app.git('status', '--porcelain', 'src/latin.js')).toBe('');
    expect(stderr).not.toContain('latin.js');
  });

  test('custom blocks, empty blocks and comments in tsconfig survive', () => {
    expect(Object.values(app.inside('src/custom block').tree()).join()).toContain('{ "en": { "size": "Size" } }');
    expect(stderr).toContain('[custom-block]');
    expect(app.has('src/Empty.tsx')).toBe(true);
    expect(app.read('tsconfig.json')).toMatch(/\/\/ Strict on purpose\.[^]*react-jsx/);
  });

  test('modes are kept', () => {
    const modeOf = (file) => fs.statSync(app.path(file)).mode & 0o777;
    expect(['src/clean/Size.tsx', 'src/clean/Size.css', 'src/main.ts'].map(modeOf)).toEqual([0o640, 0o640, 0o555]);
  });
});

describe('files that are refused', () => {
  const nested = (depth) => component('', `${'<div>'.repeat(depth)}x${'</div>'.repeat(depth)}`);
  const refused = {
    'Latin.vue': [
      Buffer.from(component("const name = 'Zoë'", '<p>{{ name }}</p>'), 'latin1'),
      '2:17 invalid input [legacy-encoding]',
    ],
    'Huge.vue': [component(`const text = '${'x'.repeat(1_000_000)}'`, '<p />'), '1:1 not supported [file-too-large]'],
    'Tags.vue': [nested(20_000), 'not supported [nesting-too-deep]'],
    'Brackets.vue': [
      component(`const a = ${'['.repeat(5000)}${']'.repeat(5000)}`, '<p />'),
      'not supported [nesting-too-deep]',
    ],
    'Chain.vue': [component(`const a = ${'!'.repeat(100_000)}1`, '<p />'), 'not supported [nesting-too-deep]'],
  };
  let app;
  let outcome;

  beforeAll(async () => {
    app = createApp({
      ...Object.fromEntries(Object.entries(refused).map(([name, [text]]) => [`src/${name}`, text])),
      'src/Deep.vue': nested(195),
      'public/library.js': `var data = '${'x'.repeat(1_000_000)}'`,
    });
    outcome = await app.run();
  });

  test.each(Object.keys(refused))('%s stays as it is, and the cause is named', (name) => {
    expect(outcome.stderr.split('\n').find((line) => line.startsWith(`src/${name}:`))).toContain(refused[name][1]);
    expect(app.git('status', '--porcelain', `src/${name}`)).toBe('');
  });

  test('the others go on', () => {
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(', 5 failed') });
    expect([app.has('src/App.tsx'), app.has('src/Deep.tsx')]).toEqual([true, true]);
    expect(outcome.stderr.length).toBeLessThan(10_000);
  });
});

describe("other people's files", () => {
  test.each([
    ['tracked', { 'src/Badge.tsx': 'export {}\n', 'src/Badge.css': '/* mine */\n' }],
    ['in another letter case', { 'src/badge.tsx': 'export {}\n', 'src/BADGE.css': '/* mine */\n' }],
    ['ignored', { '.gitignore': 'Badge.tsx\n', 'src/Badge.tsx': 'export {}\n' }],
  ])('are never replaced when %s', async (_, files) => {
    const app = createApp(files);
    await app.run();
    const tree = app.tree();
    expect(tree).toMatchObject(files);
    const names = Object.keys(tree).map((file) => file.toLowerCase());
    expect(new Set(names).size).toBe(names.length);
    expect(Object.values(tree).join()).toContain('color: teal');
  });

  test('a file that changes during the run stops it before any write', async () => {
    const app = createApp({
      'vueshift.config.js': `import fs from 'node:fs'
        export default { plugins: [{ name: 'editor', afterPrint(_, { file }) {
          if (file === 'src/Badge.vue') fs.appendFileSync(file, '<!-- saved meanwhile -->')
        } }] }`,
    });
    expect(await app.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('src/Badge.vue changed') });
    expect(app.git('status', '--porcelain')).toBe(' M src/Badge.vue\n');
  });

  test('nothing is written through a link that leaves the repository', async () => {
    const outside = new Folder().write({
      'ui/Shared.vue': APP['src/Badge.vue'],
      'vite.config.ts': APP['vite.config.ts'],
    });
    const before = outside.tree();
    const app = createApp({ 'vite.config.ts': null });
    const links = { 'src/ui': 'ui', 'src/Linked.vue': 'ui/Shared.vue', 'vite.config.ts': 'vite.config.ts' };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(outside.path(target), app.path(link));
    const { status, stderr } = await app.commit().run();
    expect(status).toBe(1);
    expect(stderr).toContain('src/Linked.vue:1:1 not supported [linked-file]');
    expect(fs.lstatSync(app.path('vite.config.ts')).isSymbolicLink()).toBe(true);
    expect(outside.tree()).toEqual(before);
  });

  test('a vendor folder that is such a link is refused', async () => {
    const [app, outside] = [createApp(), new Folder()];
    fs.symlinkSync(outside.root, app.path('vendor'));
    expect((await app.commit().run('--skip', 'plain')).status).toBe(2);
    expect(outside.tree()).toEqual({});
  });
});
