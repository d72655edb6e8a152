const fs = require('node:fs');
const fc = require('fast-check');
const { APP, checkout, component, createApp, Folder } = require('../support/command');

const build = (app, out, ...args) => app.run('build', '--out-dir', out.root, ...args);
const cachedIn = ({ stderr }) => Number(/(\d+) cached/.exec(stderr)[1]);

async function coldBuild(app) {
  const out = new Folder();
  await build(app, out, '--no-cache');
  return out.tree();
}

describe('build', () => {
  test('writes what a migration in place would leave, and no more', async () => {
    const app = createApp({ 'public/logo.png': Buffer.from([0x89, 0, 0xff]) });
    const out = new Folder();
    expect(cachedIn(await build(app, out))).toBe(0);
    expect(app.git('status', '--porcelain', '--ignored')).toBe('');
    await app.migrate();
    expect(out.tree()).toEqual(app.tree());
  });

  test('redoes only what a change reaches', async () => {
    const app = createApp({ 'src/Alone.vue': component('', '<hr />') });
    const out = app.inside('react');
    await build(app, out);
    const all = cachedIn(await build(app, out));
    expect(all).toBe(5);
    const writtenAt = fs.statSync(out.path('src/App.tsx')).mtimeMs;

    expect(cachedIn(await build(app.write({ 'src/Alone.vue': component('', '<hr />') }), out))).toBe(all);
    expect(cachedIn(await build(app.write({ 'src/Alone.vue': component('', '<br />') }), out))).toBe(all - 1);
    expect(out.read('src/Alone.tsx')).toContain('<br />');
    expect(fs.statSync(out.path('src/App.tsx')).mtimeMs).toBe(writtenAt);
    expect(cachedIn(await build(app.write({ 'src/Added.vue': component('', '<hr />') }), out))).toBe(all);
    expect(cachedIn(await build(app, out, '--format'))).toBe(0);
    expect(cachedIn(await build(app, out, '--format', '--no-cache'))).toBe(0);
  });

  test("a change in a plugin's own module invalidates the cache", async () => {
    const out = new Folder();
    const app = createApp({
      'banner.js': "export default '// one'",
      'vueshift.config.js': `import banner from './banner.js'
        export default { outDir: ${JSON.stringify(out.root)}, exclude: 'banner.js',
          plugins: [{ name: 'banner', afterPrint: (code) => code + banner }] }`,
    });
    await app.migrate('build');
    await app.write({ 'banner.js': "export default '// two'" }).migrate('build');
    expect(out.read('src/App.tsx')).toMatch(/\/\/ two$/);
  });

  test('removes only its own outputs, and never replaces a file of yours', async () => {
    const app = createApp({ 'src/old/Gone.vue': component('', '<hr />') });
    const mine = { 'src/notes.txt': 'mine', 'src/New.tsx': 'mine too' };
    const out = new Folder().write(mine);
    await build(app, out);
    const outcome = await build(app.write({ 'src/old/Gone.vue': null, 'src/New.vue': component('', '<hr />') }), out);
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('[target-exists]') });
    expect(out.has('src/old')).toBe(false);
    expect(out.tree()).toMatchObject(mine);
  });

  test('restores a deleted output, and moves an edited one aside', async () => {
    const [app, out] = [createApp({ 'package-lock.json': '{}' }), new Folder()];
    await build(app, out);
    const expected = { ...out.tree(), 'package-lock.json': 'installed' };
    const { stderr } = await build(
      app,
      out.write({ 'src/App.tsx': 'edited', 'src/Badge.css': null, 'package-lock.json': 'installed' }),
    );
    expect(stderr).toContain('[output-edited]');
    expect(out.tree()).toEqual(expected);
    expect(Object.values(out.inside('.vueshift/replaced').tree())).toEqual(['edited']);
  });

  test('rebuilds a damaged cache', async () => {
    const [app, out] = [createApp(), new Folder()];
    await build(app, out);
    const store = out.inside('.vueshift');
    for (const [file, text] of Object.entries(store.tree())) store.write({ [file]: text.replace('Badge', 'Bodge') });
    const outcome = await build(app.write({ 'src/Badge.vue': APP['src/Badge.vue'].replace('teal', 'navy') }), out);
    expect([outcome.status, cachedIn(outcome)]).toEqual([0, 0]);
    expect(out.tree()).toEqual(await coldBuild(app));
  });

  test.each(['.', 'src', '..'])('refuses %s as the output folder', async (folder) => {
    const app = new Folder().inside('app').write(APP);
    expect((await app.run('build', '--out-dir', folder)).status).toBe(2);
    expect(app.tree()).toEqual(APP);
  });

  test('any sequence of edits gives what a cold build gives', async () => {
    const user = component(
      "import { total } from './store'\nimport Flag from './Flag.vue'",
      '<Flag on @go="total++">{{ total }}</Flag>',
    );
    const edits = [
      { 'src/store.ts': "import { ref } from 'vue'\nexport const total = ref(0)\n" },
      { 'src/store.ts': 'export const total = 0\n' },
      {
        'src/store.ts': "export * from './inner'\n",
        'src/inner.ts': "import { ref } from 'vue'\nexport const total = ref(1)\n",
      },
      {
        'src/Flag.vue': component(
          "import type { Props } from './types'\ndefineProps<Props>()",
          '<i>{{ on }}<slot /></i>',
        ),
      },
      { 'src/Flag.vue': component('defineEmits<{ go: [] }>()', '<i><slot :a="1" /></i>') },
      { 'src/Flag.vue': '<template><i></template>' },
      { 'src/Flag.vue': null, 'src/Renamed.vue': APP['src/Badge.vue'] },
      { 'src/types.ts': 'export interface Props { on?: boolean }\n' },
      { 'src/types.ts': 'export interface Props { on?: string }\n' },
      { 'src/Flag.ts': 'export {}\n', 'src/Badge.css': '/* taken */\n' },
      { 'src/Flag.ts': null, 'src/Badge.css': null, 'src/Renamed.vue': null },
      { '.prettierrc': '{ "tabWidth": 8 }' },
    ];
    const check = async (sequence) => {
      const [app, out] = [createApp({ 'src/User.vue': user, ...edits[0], ...edits[3], ...edits[7] }), new Folder()];
      await build(app, out);
      for (const edit of sequence) {
        const [, cold] = await Promise.all([build(app.write(edit), out), coldBuild(app)]);
        expect(out.tree()).toEqual(cold);
      }
    };
    const sequences = fc.shuffledSubarray(edits, { minLength: edits.length });
    await fc.assert(fc.asyncProperty(sequences, check), { seed: 7, numRuns: 1, endOnFailure: true });
  });
});

describe('watch', () => {
  async function until(condition) {
    for (const deadline = Date.now() + 60_000; !(await condition());) {
      if (Date.now() > deadline) throw new Error(`Still waiting for ${condition}`);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  test('follows edits, new folders and deletions, and outlives a syntax error', async () => {
    const app = createApp();
    const out = app.inside('react');
    const { child, stderr, done } = app.start(['watch', '--out-dir', 'react']);
    try {
      await until(() => stderr().includes('Watching'));
      const good = out.tree();
      app.write({ 'src/Badge.vue': '<template><b></template>' });
      await until(() => stderr().includes('[syntax-error]'));
      expect(out.tree()).toEqual(good);

      app.write({ 'src/new/Fresh.vue': component('', '<hr />') });
      await until(() => out.has('src/new/Fresh.tsx'));
      app.write({ 'src/Badge.vue': APP['src/Badge.vue'].replace('teal', 'navy'), 'src/new/Fresh.vue': null });
      await until(() => out.read('src/Badge.css').includes('navy') && !out.has('src/new'));
      expect(child.exitCode).toBeNull();
    } finally {
      child.kill();
      await done;
    }
  });

  test('feeds a dev server that runs in the output folder', async () => {
    const app = createApp();
    const watcher = app.start(['watch', '--out-dir', 'react']);
    const script = `import { createServer } from 'vite'
      const options = { root: process.argv[1], configFile: false, logLevel: 'silent', optimizeDeps: { noDiscovery: true } }
      const server = await (await createServer({ ...options, server: { host: '127.0.0.1', port: 0 } })).listen()
      console.error(server.resolvedUrls.local[0])`;
    let server;
    try {
      await until(() => watcher.stderr().includes('Watching'));
      server = new Folder(checkout).spawn(process.execPath, ['--input-type=module', '-e', script, app.path('react')]);
      await until(() => server.stderr().includes('http://'));
      const served = async () => (await fetch(`${/http:\S+/.exec(server.stderr())}src/Badge.css`)).text();
      expect(await served()).toContain('teal');
      app.write({ 'src/Badge.vue': APP['src/Badge.vue'].replace('teal', 'navy') });
      await until(async () => (await served()).includes('navy'));
    } finally {
      for (const running of [watcher, server]) running?.child.kill();
    }
  });
});
