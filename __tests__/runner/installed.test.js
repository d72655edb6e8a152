// vueshift as a user gets it. These tests need the npm registry.
const fs = require('node:fs');
const { checkout, Folder } = require('../support/command');

const TIMEOUT = 1_200_000;
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

async function succeed(folder, program, ...args) {
  const { status, stdout, stderr } = await folder.spawn(program, args).done;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: exit ${status}\n${stdout}${stderr}`);
  return stdout;
}

function exampleApp() {
  const app = new Folder();
  fs.cpSync(`${checkout}/examples/reading-list`, app.root, { recursive: true });
  return app.commit();
}

/** The checkout's sources, unbuilt, as a repository of their own. */
function sourceRepository() {
  const [source, clone] = [new Folder(checkout), new Folder()];
  const files = source.git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && !name.startsWith('__test') && source.has(name))) {
    fs.cpSync(source.path(file), clone.path(file));
  }
  return clone.commit();
}

test(
  'installed from git, it migrates the example, which then installs, type-checks and builds',
  async () => {
    const tools = new Folder().write({ 'package.json': '{}' });
    await succeed(tools, 'npm', 'install', ...QUIET, `git+file://${sourceRepository().root}`);
    const app = exampleApp();
    await succeed(app, tools.path('node_modules/.bin/vueshift'));
    await succeed(app, 'npm', 'install', ...QUIET);
    await succeed(app, 'npm', 'run', 'build');
    expect([app.has('dist/index.html'), app.has('node_modules/react'), app.has('node_modules/vue')]).toEqual([
      true,
      true,
      false,
    ]);

    tools.write({
      'config.ts': `import { defineConfig } from 'vueshift';
        export default defineConfig({ plugins: [{ name: 'a', afterPrint: (code, { props }) => code + props.join() }] });
        // @ts-expect-error There is no such key.
        defineConfig({ exlude: [] });`,
    });
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    await succeed(tools, app.path('node_modules/.bin/tsc'), ...flags, 'config.ts');
  },
  TIMEOUT,
);

test(
  'installed from a tarball, it gives what the checkout gives',
  async () => {
    const [source, tools] = [sourceRepository(), new Folder().write({ 'package.json': '{}' })];
    fs.symlinkSync(`${checkout}/node_modules`, source.path('node_modules'));
    await succeed(source, 'npm', 'pack', '--pack-destination', tools.root);
    await succeed(
      tools,
      'npm',
      'install',
      ...QUIET,
      `./${fs.readdirSync(tools.root).find((name) => name.endsWith('.tgz'))}`,
    );
    const [installed, local] = [exampleApp(), exampleApp()];
    await succeed(installed, tools.path('node_modules/.bin/vueshift'), '--cpus', '2', '--format');
    await local.migrate('--format');
    expect(installed.inside('src').tree()).toEqual(local.inside('src').tree());
    expect(Object.keys(installed.tree())).toEqual(Object.keys(local.tree()));
  },
  TIMEOUT,
);
