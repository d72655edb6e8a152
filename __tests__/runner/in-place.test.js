const fs = require('node:fs');
const { transformSync } = require('esbuild');
const { APP, component, createApp, Folder } = require('../support/command');

const BROKEN = component('const a = 1\nconst b = (', '<p>{{ a }}</p>');

let expected;
let summary;

beforeAll(async () => {
  const app = createApp();
  summary = await app.migrate();
  expected = app.tree();
});

describe('a full run', () => {
  test('replaces the components, and adds no runtime to an app that is all plain React', () => {
    expect(Object.keys(expected).filter((file) => file.startsWith('src/'))).toEqual([
      'src/App.tsx',
      'src/Badge.css',
      'src/Badge.tsx',
      'src/main.ts',
    ]);
    const { dependencies } = JSON.parse(expected['package.json']);
    expect(dependencies.vue).toBeUndefined();
    expect(dependencies['@vueshift/runtime']).toBeUndefined();
  });

  test('vendors the runtime where the result imports it', async () => {
    const app = createApp();
    await app.migrate('--skip', 'plain');
    const { dependencies } = JSON.parse(app.read('package.json'));
    expect(app.tree()[dependencies['@vueshift/runtime'].replace('file:', '')]).toMatch(/^.\x8b/s);
  });

  test('closes with a summary on standard error', () => {
    expect(summary.stdout).toBe('');
    expect(summary.stderr).toMatch(/\d+ migrated, 0 need review, 0 failed/);
    expect(summary.stderr).toMatch(/Plain React, with no runtime: \d of 2 components/);
    expect(summary.stderr).toContain('Next: npm install && npm run build');
  });

  test('changes nothing the second time, even before a commit', async () => {
    const app = createApp();
    await app.migrate();
    expect((await app.migrate()).stderr).toContain('Nothing to migrate.');
    expect(app.tree()).toEqual(expected);
  });

  test.each([['--run-in-band'], ['--cpus=1'], ['--cpus=3']])('gives the same with %s', async (flag) => {
    const app = createApp();
    await app.migrate(flag, '--silent');
    expect(app.tree()).toEqual(expected);
  });

  test("runs none of the repository's code", async () => {
    const trap = "require('node:fs').writeFileSync('ran', '')\n";
    const app = createApp({ 'prettier.config.cjs': `${trap}module.exports = { semi: false }\n` });
    fs.mkdirSync(app.path('.git/hooks'), { recursive: true });
    for (const hook of ['pre-commit', 'reference-transaction', 'post-index-change']) {
      fs.writeFileSync(app.path(`.git/hooks/${hook}`), '#!/bin/sh\ntouch ran\n', { mode: 0o755 });
    }
    await app.migrate('--commit');
    expect(app.has('ran')).toBe(false);
  });
});

describe('preconditions', () => {
  test('a dirty tree is refused unless forced', async () => {
    const app = createApp().write({ 'notes.txt': 'draft' });
    const before = app.tree();
    expect(await app.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('notes.txt') });
    expect(app.tree()).toEqual(before);
    await app.migrate('--force');
    expect(app.tree()).toEqual({ ...expected, 'notes.txt': 'draft' });
  });

  test('a folder outside git is refused unless forced, and its .gitignore still counts', async () => {
    const ignored = { 'dist/Old.vue': BROKEN };
    const app = new Folder().write({ ...APP, ...ignored });
    expect(await app.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('not in a git repository') });
    await app.migrate('-f');
    expect(app.tree()).toEqual({ ...expected, ...ignored });
  });

  test.each([
    [['--forse'], 'Did you mean "--force"?'],
    [['--only', 'v-modle'], 'Did you mean "v-model"?'],
    [['--only', ''], '--only needs a value'],
    [['--cpus', 'many'], '--cpus takes a number'],
    [['--print'], '--print goes with --dry'],
    [['--dry', '--commit'], '--dry cannot go with'],
    [['--report', 'package.json'], 'is not a report'],
    [['nowhere'], 'nowhere does not exist'],
    [['build'], '--out-dir'],
  ])('%j is wrong usage', async (args, message) => {
    const app = createApp();
    expect(await app.run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(app.git('status', '--porcelain')).toBe('');
  });
});

describe('a file that fails', () => {
  test('stays as it is, is shown with its place, and is still imported as Vue', async () => {
    const app = createApp({ 'src/Badge.vue': BROKEN });
    const { status, stderr } = await app.run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/src\/Badge\.vue:[34]:\d+ invalid input \[syntax-error\]/);
    expect(stderr).toContain('3 | const b = (');
    expect(stderr).toContain('vue stays installed');
    expect(app.read('src/Badge.vue')).toBe(BROKEN);
    expect(app.read('src/App.tsx')).toContain("'./Badge.vue'");
  });
});

describe('choosing', () => {
  test('list names each transform once, starting with sfc', async () => {
    const names = (await new Folder().migrate('list')).stdout.match(/^\S+/gm);
    expect(names[0]).toBe('sfc');
    expect(new Set(names).size).toBe(names.length);
  });

  test('--only runs sfc first and says what is pending', async () => {
    const app = createApp();
    const { stderr } = await app.migrate('--only', 'v-model');
    expect(app.read('src/App.tsx')).not.toContain('v-model');
    expect(app.read('src/App.tsx')).toContain('v-if');
    expect(stderr).toMatch(/Still pending in src\/App\.tsx: .*v-if/);
  });

  test('a command for every few transforms gives the same program as one for all', async () => {
    const app = createApp();
    const names = (await app.migrate('list')).stdout.match(/^\S+/gm);
    while (names.length) await app.migrate('--force', '--only', names.splice(0, 8).join());
    // Line breaks may differ, and with them the parentheses around JSX.
    const programOf = (text) => [
      transformSync(text, { loader: 'tsx', minifyWhitespace: true }).code,
      text.match(/\/\/ .*/g),
    ];
    const programs = (tree) =>
      Object.entries(tree).map(([file, text]) => [file, file.endsWith('.tsx') ? programOf(text) : text]);
    expect(programs(app.tree())).toEqual(programs(expected));
  });

  test('a path or --ignore-pattern leaves the other files alone', async () => {
    const extra = { 'src/old/Legacy.vue': component('', '<i>old</i>') };
    const [byPath, byPattern] = [createApp(extra), createApp(extra)];
    await byPath.migrate('src/old');
    await byPattern.migrate('--ignore-pattern', 'old');
    expect([byPath.has('src/old/Legacy.tsx'), byPath.has('src/Badge.vue')]).toEqual([true, true]);
    expect([byPattern.has('src/old/Legacy.vue'), byPattern.has('src/Badge.tsx')]).toEqual([true, true]);
  });

  test('each Vue package of a monorepo is migrated on its own', async () => {
    const under = (folder) => Object.entries(APP).map(([file, text]) => [`${folder}/${file}`, text]);
    const others = {
      'package.json': '{ "workspaces": ["apps/*"] }',
      'apps/api/package.json': '{ "dependencies": {} }',
    };
    const repository = new Folder().write({ ...Object.fromEntries(under('apps/web')), ...others, 'apps/api/a.ts': '' });
    await repository.commit().migrate();
    expect(repository.inside('apps/web').tree()).toEqual(expected);
    expect(repository.tree()).toMatchObject(others);
  });

  describe.each([[[]], [['--cpus=2']], [['--run-in-band']]])('several packages, with the flags %j', (flags) => {
    const files = (name) => ({ ...APP, 'src/Badge.vue': APP['src/Badge.vue'].replaceAll('label', name) });
    const monorepo = (names) =>
      names.reduce(
        (folder, name) => (folder.inside(name).write(files(name)), folder),
        new Folder().write({ 'package.json': '{}' }),
      );

    test('are not mixed up, although one of them needs a second round', async () => {
      const repository = monorepo(['one', 'three', 'two']);
      const broken = {
        'src/Broken.vue': BROKEN,
        'src/User.vue': component("import Broken from './Broken.vue'", '<Broken />'),
      };
      repository.inside('one').write(broken);
      expect((await repository.commit().run(...flags)).status).toBe(1);
      for (const name of ['one', 'three', 'two']) {
        const alone = createApp({ ...files(name), ...(name === 'one' && broken) });
        await alone.run();
        expect(repository.inside(name).tree()).toEqual(alone.tree());
      }
    });

    test('all stay as they are when one is refused', async () => {
      const repository = monorepo(['one', 'three', 'two']);
      repository.write({ 'three/package.json': '{ "dependencies": { "vue": "^2.7.0" } }' });
      const before = repository.commit().tree();
      expect(await repository.run(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining('three') });
      expect(repository.tree()).toEqual(before);
    });
  });

  test("imports of another package's components follow them", async () => {
    const manifest = (name) => JSON.stringify({ name, dependencies: { vue: '^3.5.0' } });
    const imports =
      "import A from '@shop/ui/src/Badge.vue'\nimport B from '../../ui/src/Badge.vue'\nimport { C } from '@shop/ui'";
    const repository = new Folder().write({
      'ui/package.json': manifest('@shop/ui'),
      'ui/src/Badge.vue': APP['src/Badge.vue'],
      'ui/src/Badge.ts': 'export {}\n',
      'ui/index.ts': "export { default as C } from './src/Badge.vue'\n",
      'web/package.json': manifest('web'),
      'web/src/Page.vue': component(imports, '<A label="a" /><B label="b" /><C label="c" />'),
    });
    await repository.commit().migrate();
    expect(repository.has('ui/src/Badge.component.tsx')).toBe(true);
    expect(repository.read('web/src/Page.tsx')).toContain(imports.replaceAll('.vue', '.component'));
  });

  test('--runtime replaces the bundled copy', async () => {
    const app = createApp();
    await app.migrate('--runtime', '^2.0.0', '--skip', 'plain');
    expect(JSON.parse(app.read('package.json')).dependencies['@vueshift/runtime']).toBe('^2.0.0');
    expect(app.has('vendor')).toBe(false);
  });
});

describe('--dry', () => {
  test('writes nothing, and its patch gives the tree of a real run', async () => {
    const files = {
      'src/größe "x"/Zeile 一.vue': component('const a = 1', '<p>{{ a }}</p>').replaceAll('\n', '\r\n'),
      'src/Wide.vue': Buffer.from(`\uFEFF${component('', '<p>wide</p>')}`, 'utf16le'),
      'src/Short.vue': '<template><hr /></template>',
    };
    const [patched, real] = [createApp(files), createApp(files)];
    const { bytes } = await patched.migrate('--dry');
    expect(patched.git('status', '--porcelain', '--ignored')).toBe('');
    patched.git('apply', new Folder().write({ patch: bytes }).path('patch'));
    await real.migrate();
    expect(patched.tree()).toEqual(real.tree());
  });

  test('with --print shows whole results', async () => {
    const { stdout } = await createApp().migrate('-dp');
    expect(stdout).toContain(`==> src/App.tsx <==\n${expected['src/App.tsx']}`);
  });
});

describe('Prettier', () => {
  const quoteOf = (app) => /from (.)\.\/Badge/.exec(app.read('src/App.tsx'))[1];

  test.each([
    ['a data config', { '.prettierrc': 'singleQuote: false\n' }, [], '"'],
    [
      'a plain script config',
      { 'prettier.config.js': 'const config = { semi: true }\nexport default config' },
      [],
      '"',
    ],
    ['--format', {}, ['--format'], '"'],
    ['--no-format', { '.prettierrc': '{}' }, ['--no-format'], "'"],
    ['.prettierignore', { '.prettierrc': '{}', '.prettierignore': 'App.*\n' }, [], "'"],
  ])('follows %s', async (_, files, args, quote) => {
    const app = createApp(files);
    await app.migrate(...args);
    expect(quoteOf(app)).toBe(quote);
  });

  test('is left out, with a note, when its config is a module to load', async () => {
    const app = createApp({ '.prettierrc': '"./shared.cjs"', 'shared.cjs': 'process.exit(9)' });
    expect((await app.migrate()).stderr).toContain('[not-formatted]');
    expect(quoteOf(app)).toBe("'");
  });
});

describe('--commit', () => {
  test('renames first, so that history follows', async () => {
    const app = createApp();
    await app.migrate('--commit');
    expect(app.git('status', '--porcelain')).toBe('');
    expect(app.tree()).toEqual(expected);
    expect(app.git('show', '--name-status', '--format=', 'HEAD~1')).toBe(
      'R100\tsrc/App.vue\tsrc/App.tsx\nR100\tsrc/Badge.vue\tsrc/Badge.tsx\n',
    );
    expect(app.git('log', '--follow', '--format=%s', 'src/Badge.tsx').trim().split('\n').at(-1)).toBe('Save');
  });

  test('with --force leaves other work out of the commits', async () => {
    const app = createApp().write({ 'staged.txt': 'a', 'loose.txt': 'b' });
    app.git('add', 'staged.txt');
    await app.migrate('--commit', '--force');
    expect(app.git('status', '--porcelain')).toBe('A  staged.txt\n?? loose.txt\n');
  });
});

describe('--install', () => {
  function fakeManager(script) {
    const tools = new Folder();
    fs.writeFileSync(tools.path('pnpm'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { PATH: `${tools.root}:${process.env.PATH}` };
  }

  test("runs the repository's own manager, and --commit takes its lockfile", async () => {
    const app = createApp({ 'pnpm-lock.yaml': 'old\n' });
    const { status } = await app.start(['--install', '--commit'], fakeManager('echo "$@" > pnpm-lock.yaml')).done;
    expect(status).toBe(0);
    expect(app.git('show', 'HEAD:pnpm-lock.yaml')).toBe('install\n');
  });

  test('a failed install is not a success', async () => {
    const outcome = await createApp({ 'pnpm-lock.yaml': '' }).start(['--install'], fakeManager('exit 1')).done;
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('`pnpm install` failed') });
  });
});
