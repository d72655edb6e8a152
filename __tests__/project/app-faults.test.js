// Patterns from real applications, each run against Vue.
const { expectSameBehaviour, readFixture } = require('../support/browser');
const { migrate } = require('../support/migrate');

test('slot nodes, undeclared attributes and autofocus behave as in Vue', async () => {
  const { texts } = await expectSameBehaviour(readFixture('apps/real-world'), ['click text=Save']);
  expect(texts.at(-1)).toContain('saved');
});

test('a javascript: URL is reported when it travels as data, and kept when it is written in the link', () => {
  const codesOf = (template) =>
    migrate({ 'A.vue': `<template>${template}</template>` }).diagnostics.map(({ code }) => code);
  expect(codesOf(`<a v-for="url in ['javascript:;']" :href="url" />`)).toEqual(['script-url']);
  expect(codesOf('<a href="javascript:;" />')).toEqual([]);
});
