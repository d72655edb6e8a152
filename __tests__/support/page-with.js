// A blank page in Chromium with a real clock, for tests that measure animations.
const { buildSync } = require('esbuild');
const { browser } = require('./browser');
const { checkout } = require('./command');

const bundles = new Map();

/** Bundles `source` for development and runs it in a new page. Whatever the page reports as an error ends up in `errors`. */
async function pageWith(source) {
  if (!bundles.has(source)) {
    const { outputFiles } = buildSync({
      stdin: { contents: source, resolveDir: checkout },
      bundle: true,
      write: false,
      jsx: 'automatic',
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    bundles.set(source, outputFiles[0].text);
  }
  const page = await (await browser()).browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setContent('<!doctype html><body style="margin: 0"><div id="app"></div></body>');
  await page.addScriptTag({ content: bundles.get(source) });
  return { page, errors };
}

module.exports = { pageWith };
