// Programs are written against these names. Add to surface.json on purpose, and never take one out.
const surface = require('../../__testfixtures__/surface.json');
const { configRules } = require('../../runner/config/config');
const { Folder } = require('../support/command');

const entryPoints = ['', '/router', '/transitions', '/vite', '/vue'].map((entry) => `@vueshift/runtime${entry}`);
const printed = async (...args) => (await new Folder().run(...args)).stdout;

const readers = {
  ...Object.fromEntries(entryPoints.map((entry) => [entry, () => Object.keys(require(entry))])),
  api: () => Object.keys(require('../../dist')),
  config: () => Object.keys(configRules),
  transforms: async () => (await printed('list')).match(/^\S+/gm),
  flags: async () => (await printed('--help')).match(/(?<![\w-])--[a-z-]+/g),
};

test.each(Object.keys(readers))('%s', async (part) => {
  expect([...new Set(await readers[part]())].sort()).toEqual(surface[part].split(' '));
});
