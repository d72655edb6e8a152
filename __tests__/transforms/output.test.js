// Each fixture's text, with `--skip plain`. UPDATE_FIXTURES=1 rewrites the outputs, for review in the diff.
const fs = require('node:fs');
const path = require('node:path');
const { parse } = require('@babel/parser');
const { allNames, migrate } = require('../support/migrate');
const { fixtures, readFolder } = require('./fixtures');

const LAYOUT = /^(start|end|loc|range|extra|comments|errors|\w+Comments)$/;

/** A module's tree and comments, without its line breaks. */
function programOf(file, source) {
  if (!/\.[jt]sx?$/.test(file)) return source;
  const { program, comments } = parse(source, { sourceType: 'module', plugins: ['typescript', 'jsx'] });
  const tree = JSON.stringify(program, (key, value) => {
    if (value?.type === 'JSXText') return value.value.replace(/\s*\n\s*/g, '\n');
    return LAYOUT.test(key) ? undefined : value;
  });
  return { tree: JSON.parse(tree), comments: comments.map(({ value }) => value.replace(/\s+/g, ' ')) };
}

const programsOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([file, source]) => [file, programOf(file, source)]));

describe.each(fixtures)('$name', ({ name, input, outputFolder }) => {
  test('gives the expected output, and this transform has a part in it', () => {
    const { output, results, diagnostics } = migrate(input);
    if (process.env.UPDATE_FIXTURES) {
      fs.rmSync(outputFolder, { recursive: true, force: true });
      for (const [file, source] of Object.entries(output)) {
        fs.mkdirSync(path.dirname(path.join(outputFolder, file)), { recursive: true });
        fs.writeFileSync(path.join(outputFolder, file), source);
      }
    }
    expect(diagnostics).toEqual([]);
    expect(output).toEqual(readFolder(outputFolder));
    expect(results.flatMap(({ applied }) => applied)).toContain(name);
  });

  test('one run for each transform gives the same program, and a second run changes nothing', () => {
    const { output } = migrate(input, allNames);
    const stepwise = allNames.reduce((files, transform) => migrate(files, [transform]).output, input);
    expect(programsOf(stepwise)).toEqual(programsOf(output));
    expect(migrate(output, allNames).output).toEqual(output);
  });
});
