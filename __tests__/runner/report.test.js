const { pathToFileURL } = require('node:url');
const { browser } = require('../support/browser');
const { checkout, component, createApp, Folder } = require('../support/command');

const MARKUP = '</pre><img src=x onerror="document.title=1">';
const files = {
  'src/Broken.vue': component('const b = (', '<p />'),
  'src/<b>Text.vue': component(`const text = '${MARKUP}'`, '<p>{{ text }}</p>', '<docs>Read me</docs>\n'),
};

async function reportOf(name) {
  const [app, out] = [createApp(files), new Folder()];
  expect((await app.run('--dry', '--report', out.path(name))).status).toBe(1);
  expect(app.git('status', '--porcelain')).toBe('');
  return out;
}

test('the JSON report has a version, totals, files and diagnostics', async () => {
  const report = JSON.parse((await reportOf('report.json')).read('report.json'));
  expect(report).toMatchObject({ version: 1, mode: 'dry', totals: { components: 3, failed: 1, needsReview: 1 } });
  expect(report.files.find(({ path }) => path === 'src/Badge.vue')).toMatchObject({
    status: 'migrated',
    output: 'src/Badge.tsx',
    component: { name: 'Badge', props: ['label'], emits: ['onClear'] },
  });
  expect(report.diagnostics.find(({ code }) => code === 'syntax-error')).toMatchObject({
    file: 'src/Broken.vue',
    frame: expect.stringContaining('const b = ('),
  });
  expect(JSON.stringify(report.packages[0].keepsVue)).toContain('src/Broken.vue');
});

test('the HTML report shows sources as text, side by side', async () => {
  const out = await reportOf('report.html');
  const page = await (await browser()).browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(out.path('report.html')).href);

  expect(requests).toHaveLength(1);
  expect(await page.locator('img, script, b').count()).toBe(0);
  expect(await page.locator('.totals').innerText()).toMatch(/Failed\s+1/);
  expect(await page.locator('li').allInnerTexts()).toContainEqual(expect.stringContaining('src/Broken.vue:'));
  const section = page.locator('.file', { hasText: 'src/<b>Text.tsx' });
  const [before, after] = [section.locator('.before'), section.locator('.after')];
  expect(await before.innerText()).toContain(MARKUP);
  expect(await after.innerText()).toContain('export default');
  const [left, right] = [await before.boundingBox(), await after.boundingBox()];
  expect([right.y, right.x]).toEqual([left.y, left.x + left.width]);
  await page.close();
});

test('docs/diagnostics.md is what the table gives', async () => {
  const { done } = new Folder(checkout).spawn(process.execPath, ['scripts/diagnostics-page.mjs', '--check']);
  expect(await done).toMatchObject({ status: 0, stderr: '' });
});
