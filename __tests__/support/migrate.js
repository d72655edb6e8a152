// Runs the transforms on a project held in memory: `{ path: text }` in, `{ path: text }` out.
const { transforms } = require('../../transforms');
const { describeFile, migrateFile } = require('../../transforms/pipeline');
const { readSetup } = require('../../transforms/project/setup');
const { createSurvey } = require('../../transforms/survey');

const allNames = transforms.map(({ name }) => name);
const withoutPlain = transforms.filter(({ group }) => group !== 'plain').map(({ name }) => name);

function migrate(sources, names = withoutPlain) {
  const all = { 'package.json': '{ "devDependencies": { "typescript": "5" } }', ...sources };
  const files = { paths: Object.keys(all).sort(), read: (path) => all[path] };
  const selected = files.paths.filter((path) => /\.(vue|[jt]sx?)$/.test(path));
  const facts = Object.fromEntries(selected.map((path) => [path, describeFile({ path, source: all[path] })]));
  const survey = createSurvey({ files, facts, selected, setup: readSetup(files) });
  const results = selected.map((path) => migrateFile({ path, source: all[path] }, { survey, names }));
  const output = { ...sources };
  for (const result of results.filter(({ status }) => status === 'changed')) {
    delete output[result.path];
    for (const { path, source } of [result.output, ...result.extraFiles]) output[path] = source;
  }
  return { output, results, diagnostics: results.flatMap((result) => result.diagnostics) };
}

module.exports = { allNames, migrate, withoutPlain };
