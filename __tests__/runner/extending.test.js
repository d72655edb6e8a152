const fs = require('node:fs');
const path = require('node:path');
const { APP, checkout, component, createApp, Folder } = require('../support/command');

const config = (body) => ({
  'vueshift.config.ts': `import { defineConfig } from 'vueshift'\n\nexport default defineConfig(${body})\n`,
});

describe('the config file', () => {
  test('sets input, exclude, the router file, the runtime and the transforms', async () => {
    const app = createApp({
      'src/parts/A.vue': component('', '<p v-show="false">a</p>'),
      'src/parts/B.vue': component('', '<p>b</p>'),
      'src/routes.ts': "import A from './parts/A.vue'\n\nexport default [{ path: '/', component: A }]\n",
      ...config(
        "{ input: 'src/parts', exclude: ['B.vue'], routerFile: 'src/routes.ts', transforms: { skip: ['v-show'] } }",
      ),
    });
    await app.migrate('.');
    expect(app.read('src/parts/A.tsx')).toContain('v-show');
    expect(app.read('src/routes.ts')).not.toContain('.vue');
    expect([app.has('src/parts/B.vue'), app.has('src/App.vue')]).toEqual([true, true]);
  });

  test.each([
    ["{ exlude: ['a'] }", 'unknown key "exlude". Did you mean "exclude"?'],
    ["{ transforms: { skips: ['a'] } }", 'unknown key "transforms.skips". Did you mean "skip"?'],
    ["{ plugins: [{ name: 'a', afterPrnt() {} }] }", 'Did you mean "afterPrint"?'],
    ["{ format: 'yes' }", '"format" must be true or false'],
    ['{ oops', 'Cannot load vueshift.config.ts'],
  ])('%s is refused', async (body, message) => {
    expect(await createApp(config(body)).run()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('plugins', () => {
  const plugins = config(`{ plugins: [
    {
      name: 'first',
      async afterParse(tree, context) {
        await new Promise((resolve) => setTimeout(resolve, 5))
        if (context.file !== 'src/Badge.vue') return
        const { source, report, styles, ...facts } = context
        report(JSON.stringify({ ...facts, firstLine: tree.program.loc.start.line, styles: styles.map(({ path }) => path) }), { line: 2 })
      },
      afterTransform(tree, { file }) {
        if (file === 'src/App.vue') tree.program.body.find((node) => node.source?.value === './Badge').source.value = './Other'
      },
      afterPrint: async (code, { inputType }) => (inputType === 'sfc' ? code + '// first\\n' : undefined),
      afterRun: (report, context) => context.report(report.totals.components + ' components'),
    },
    { name: 'faulty', afterTransform(_, { file }) { if (file === 'src/App.vue') throw new Error('no luck') } },
    { name: 'second', afterPrint: (code, { inputType }) => (inputType === 'sfc' ? code + '// second\\n' : undefined) },
  ] }`);

  test.each(['--cpus=2', '--run-in-band'])('run in order, with a context, under %s', async (flag) => {
    const app = createApp(plugins);
    const { stderr } = await app.migrate(flag);
    expect(app.read('src/App.tsx')).toMatch(/'\.\/Other'[^]*\/\/ first\n\/\/ second\n$/);
    expect(JSON.parse(/src\/Badge\.vue:2:1 .* first: (.*)/.exec(stderr)[1])).toEqual({
      file: 'src/Badge.vue',
      inputType: 'sfc',
      firstLine: 1,
      componentName: 'Badge',
      imports: [],
      props: ['label'],
      emits: ['clear'],
      slots: ['icon'],
      styles: ['src/Badge.css'],
    });
    expect(stderr).toContain('Plugin "faulty" threw in afterTransform: no luck');
    expect(stderr).toContain('first: 2 components');
  });
});

describe("a user's own transform", () => {
  const withTransform = (body, files) =>
    createApp({
      ...files,
      'tools/mine.ts': `export default function (file: { path: string; source: string }, api: any) {\n${body}\n}\n`,
    });

  test("has jscodeshift's API, and what it logs stays out of the diff", async () => {
    const app = withTransform(`console.log('visiting')
      const root = api.jscodeshift(file.source)
      const found = root.find(api.j.Identifier, { name: 'form' }).forEach((path: any) => (path.node.name = 'fields'))
      return found.size() ? root.toSource() : null`);
    const { stdout, stderr } = await app.migrate('--dry', '--only', './tools/mine.ts');
    expect(stdout).toMatch(/^\+.*const fields = reactive/m);
    expect([stdout.includes('visiting'), stderr.includes('visiting')]).toEqual([false, true]);
  });

  test.each([
    ['throws', "throw new Error('no luck')", [], 'transform-failed'],
    ['returns broken code', "return 'const ='", [], 'transform-failed'],
    ['hangs in a worker', 'for (;;);', [], 'timed-out'],
    ['hangs in band', 'for (;;);', ['--run-in-band'], 'timed-out'],
    ['ends its worker', 'process.exit(0)', [], 'worker-died'],
  ])('costs only its own file when it %s', async (_, fault, args, code) => {
    const app = withTransform(`if (file.path.endsWith('Badge.tsx')) { ${fault} }`, config('{ timeout: 4 }'));
    const { status, stderr } = await app.run('--only', './tools/mine.ts', ...args);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^src/Badge.vue:1:1 .*\\[${code}\\]`, 'm'));
    expect(app.read('src/Badge.vue')).toBe(APP['src/Badge.vue']);
    expect(app.has('src/App.tsx')).toBe(true);
  });
});

describe('the package', () => {
  function withPackage(folder) {
    fs.mkdirSync(folder.path('node_modules'));
    fs.symlinkSync(checkout, folder.path('node_modules/vueshift'));
    return folder;
  }

  async function evaluate(folder, script) {
    const { stdout, stderr } = await folder.spawn(process.execPath, ['--input-type=module', '-e', script]).done;
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  test('migrate() returns the report, and takes plugins', async () => {
    const app = withPackage(createApp());
    const report = await evaluate(
      app,
      `import { migrate } from 'vueshift'
      const plugins = [{ name: 'mark', afterPrint: (code, { componentName }) => componentName && code + '// marked\\n' }]
      console.log(JSON.stringify(await migrate({ plugins })))`,
    );
    expect(report).toMatchObject({ version: 1, mode: 'in-place', totals: { components: 2, failed: 0 } });
    expect(app.read('src/Badge.tsx')).toMatch(/\/\/ marked\n$/);
  });

  test("a document's tree is Babel's, and the later steps see what was added to it", async () => {
    const { line, raw, code } = await evaluate(
      withPackage(new Folder()),
      `import { generate, parse, transform } from 'vueshift'
      const document = parse("import { nextTick } from 'vue'\\nexport const a = 0x1\\n", { filename: 'a.ts' })
      const [variable] = document.tree.program.body[1].declaration.declarations
      const { loc, extra } = variable.init
      variable.init = { type: 'Identifier', name: 'nextTick' }
      console.log(JSON.stringify({ line: loc.start.line, raw: extra.raw, code: generate(transform(document)).code }))`,
    );
    expect([line, raw]).toEqual([2, '0x1']);
    expect(code).toBe("import { nextTick } from '@vueshift/runtime'\nexport const a = nextTick\n");
  });

  test('parse, transform and generate are the steps of compile', async () => {
    const { stepwise, whole, script, broken } = await evaluate(
      withPackage(new Folder()),
      `import { compile, generate, parse, transform } from 'vueshift'
      const source = ${JSON.stringify(APP['src/Badge.vue'])}
      console.log(JSON.stringify({
        stepwise: generate(transform(parse(source, { filename: 'Badge.vue' }))),
        whole: compile(source, { filename: 'Badge.vue' }),
        script: compile("import { ref } from 'vue'\\nexport const a = ref(1)\\n", { filename: 'store.ts' }),
        broken: compile('<template><p></template>'),
      }))`,
    );
    expect(stepwise).toEqual(whole);
    expect(whole).toMatchObject({ filename: 'Badge.tsx', files: [{ path: 'Badge.css' }], diagnostics: [] });
    expect(whole.code).toContain('onClear');
    expect(script.code).toBe("import { ref } from '@vueshift/runtime'\nexport const a = ref(1)\n");
    expect(broken).toMatchObject({ diagnostics: [{ code: 'syntax-error' }] });
    expect(broken.code).toBeUndefined();
  });

  test('stock jscodeshift runs a transform of ours', async () => {
    const [stock, ours] = [createApp(), createApp()];
    await stock.migrate('--only', 'sfc');
    await ours.migrate('--only', 'v-if');
    const args = [require.resolve('jscodeshift/bin/jscodeshift.js'), '--run-in-band', '--no-babel', '--fail-on-error'];
    const transform = path.join(checkout, 'dist/transforms/v-if.js');
    const { status, stdout } = await stock.spawn(process.execPath, [...args, '-t', transform, 'src/App.tsx']).done;
    expect([status, stdout]).toEqual([0, expect.stringContaining('1 ok')]);
    expect(stock.read('src/App.tsx')).not.toContain('v-if');
    expect(stock.read('src/App.tsx').replace(/\s+/g, '')).toBe(ours.read('src/App.tsx').replace(/\s+/g, ''));
  });
});
