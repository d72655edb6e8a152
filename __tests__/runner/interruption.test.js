const { APP, createApp, Folder } = require('../support/command');

const faulty = (fault) => ({ NODE_OPTIONS: `--require "${require.resolve('../support/faulty-disk')}"`, FAULT: fault });

let original;
let expected;

beforeAll(async () => {
  original = createApp();
  const app = original.copy();
  await app.migrate();
  expected = app.tree();
});

/** Returns how many writes there were to fail. */
async function failEveryWrite(fault, args, check) {
  for (let position = 1; ; position++) {
    const app = original.copy();
    const first = await app.start(args, faulty(`${fault}:${position}`)).done;
    if (!first.stderr.includes('FAULT INJECTED')) return position - 1;
    expect(first.status).not.toBe(0);
    expect(first.stderr).not.toContain('Internal fault');
    const tree = app.tree();
    for (const name of ['src/App', 'src/Badge']) {
      if (tree[`${name}.vue`] === undefined) expect(tree[`${name}.tsx`]).toBe(expected[`${name}.tsx`]);
      else expect(tree[`${name}.vue`]).toBe(APP[`${name}.vue`]);
    }
    await app.migrate(...args);
    expect(app.tree()).toEqual(expected);
    check?.(app);
  }
}

test.concurrent('after a full disk at any write, the next run ends with the undisturbed tree', async () => {
  expect(await failEveryWrite('ENOSPC', [])).toBeGreaterThan(15);
});

test.concurrent('after kill -9 at any write, the next run ends with the same tree and commits', async () => {
  const writes = await failEveryWrite('SIGKILL', ['--commit'], (app) => {
    expect(app.git('status', '--porcelain')).toBe('');
    expect(app.git('rev-list', '--count', 'HEAD')).toBe('3\n');
  });
  expect(writes).toBeGreaterThan(15);
});

test('Ctrl-C outside git is finished without --force', async () => {
  const app = new Folder().write(APP);
  expect((await app.start(['--force'], faulty('SIGINT:6')).done).signal).toBe('SIGINT');
  expect((await app.run('--dry')).status).toBe(2);
  expect((await app.migrate()).stderr).toContain('Finished the run that was interrupted.');
  expect(app.tree()).toEqual(expected);
});

test('an edit made after the interruption is kept', async () => {
  const app = original.copy();
  await app.start([], faulty('EACCES:4')).done;
  const edited = `${APP['src/Badge.vue']}<!-- later -->\n`;
  const { status, stderr } = await app.write({ 'src/Badge.vue': edited }).run();
  expect(status).toBe(1);
  expect(stderr).toContain('src/Badge.vue:1:1 invalid input [changed-meanwhile]');
  expect(app.read('src/Badge.vue')).toBe(edited);
  expect(app.read('src/App.tsx')).toBe(expected['src/App.tsx']);
});

test('a journal that names a path outside the project is refused', async () => {
  const outer = new Folder();
  const journal = { version: 1, steps: [{ write: { path: '../stray', base64: '' } }] };
  const app = outer.inside('app').write({ ...APP, '.vueshift-journal': JSON.stringify(journal) });
  expect((await app.run()).status).toBe(2);
  expect(outer.has('stray')).toBe(false);
});
