const { browser } = require('../support/browser');
const { Folder } = require('../support/command');

// The build only copies the page, so that nothing has to be installed.
const BUILD = "const fs = require('fs'); fs.mkdirSync('out'); fs.copyFileSync('page.html', 'out/index.html')";
const manifest = (extra) => JSON.stringify({ name: 'app', scripts: { build: 'node build.js' }, ...extra });
const page = (text) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><h1>App</h1><p>${text}</p>`;

/** A repository whose package in `web` was a Vue app, and is migrated in the working tree. */
function repository(before, after) {
  const top = new Folder();
  const web = top.inside('web');
  web.write({ 'package.json': manifest(), 'build.js': BUILD, 'src/App.vue': '', 'page.html': page('older') });
  top.commit();
  web.write({ 'page.html': page(before) });
  top.commit();
  web.write({
    'package.json': manifest({ migratedWith: { '@vueshift/runtime': '*' } }),
    'src/App.vue': null,
    'page.html': page(after),
  });
  return { top, web };
}

test('it finds the last Vue revision behind later commits, and leaves the repository alone', async () => {
  const { top, web } = repository('tea', 'tea');
  top.commit();
  web.write({ 'notes.txt': 'Later work.' });
  const state = () => [top.tree(), top.git('status', '--porcelain'), top.git('worktree', 'list')];
  const before = state();
  const report = new Folder();
  const { status, stderr } = await web.run('verify', '--report', report.path('report.json'));
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('No difference found.\nVisited 1 of 1 route and used 0 of 0 controls'),
  ]);
  expect(JSON.parse(report.read('report.json'))).toMatchObject({ version: 1, differences: [] });
  expect(state()).toEqual(before);
});

test('a difference gives 1, and a report that shows both sides as text and as pictures', async () => {
  const { web } = repository('tea', '&lt;b>coffee');
  const report = new Folder();
  const { status, stderr } = await web.run('verify', '--base', 'HEAD~1', '--report', report.path('report.html'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('Vue:   older\n   React: <b>coffee')]);
  const tab = await (await browser()).browser.newPage();
  await tab.setContent(report.read('report.html'));
  expect(await tab.locator('pre').allTextContents()).toEqual(['older', '<b>coffee']);
  expect(await tab.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth))).toEqual([
    1280, 1280,
  ]);
});

test.each([
  [['--browser', 'no-such-browser'], {}, 'There is no browser at no-such-browser'],
  [['--base', 'nowhere'], {}, 'There is no revision "nowhere"'],
  [['--vue-url', 'x'], {}, 'go together'],
  [['--budget', 'many'], {}, 'whole number'],
  [[], { 'vueshift.config.mjs': 'export default { verify: { alow: [] } }' }, 'Did you mean "allow"?'],
  [[], { 'package.json': manifest() }, 'has not been migrated'],
  [[], { 'build.js': 'throw new Error("Out of tea")' }, 'Out of tea'],
])('%j with %j gives 2', async (args, files, message) => {
  const { web } = repository('tea', 'tea');
  expect(await web.write(files).run('verify', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
