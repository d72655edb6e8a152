/** @jest-environment jsdom */
import { allNames, migrate } from '../support/migrate';
import { cases } from './cases';
import { lower, play, withEntry } from './play';

const withoutLayout = (files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(/[\s(),]/g, '')]));

describe.each(cases)('$name', ({ sources, steps, outcomes }) => {
  test('lowers what is safe, and says why the rest stays', () => {
    const { results, output, diagnostics } = lower(sources);
    const found = results
      .filter(({ component }) => component)
      .map(({ path, component }) => [path.replace('.vue', ''), component.runtimeReasons[0]?.split(':')[0] ?? 'plain']);
    expect(diagnostics).toEqual([]);
    expect(Object.fromEntries(found)).toEqual(outcomes);
    const migrated = Object.values(output).join('\n');
    for (const [, comment] of Object.values(sources)
      .join('\n')
      .matchAll(/\/\/ (.*)/g))
      expect(migrated).toContain(comment);
  });

  test('behaves as in Vue', async () => {
    const expected = await play(sources, steps);
    expect(new Set(expected).size).toBeGreaterThan(1);
    expect(await play(lower(sources).output, steps)).toEqual(expected);
  }, 60_000);

  test('comes out the same a transform at a time, and a second run changes nothing', () => {
    const { output } = lower(sources);
    const plain = allNames.filter((name) => name.startsWith('plain-'));
    const before = migrate(withEntry(sources), allNames.slice(0, allNames.indexOf(plain[0]))).output;
    const rest = allNames.slice(allNames.indexOf(plain[0]));
    expect(withoutLayout(rest.reduce((files, name) => migrate(files, [name]).output, before))).toEqual(
      withoutLayout(output),
    );
    expect(migrate(output, allNames).output).toEqual(output);
  });
});

test('a component stays where its callers are out of sight', () => {
  const { results } = migrate({ 'Rule.vue': '<template><hr /></template>' }, allNames);
  expect(results[0].component.runtimeReasons).toEqual(['callers: it has no caller in this project']);
});

test('a scope attribute stays only where a rule can match', () => {
  const page = (rules) =>
    lower({ 'App.vue': `<template><main><p class="note" /><p /><b /></main></template><style scoped>${rules}</style>` })
      .output['App.tsx'].match(/<\w+[^>]*data-v-/g)
      .map((tag) => tag.replace(/ data-v-/, ''));
  expect(page('.note { top: 0 } b:hover { top: 0 }')).toEqual(['<main', '<p className="note"', '<b']);
  expect(page('.added-by-a-script { top: 0 }')).toHaveLength(4);
});
