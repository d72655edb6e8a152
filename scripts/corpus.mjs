// Migrates copies of published Vue packages and counts the outcomes: `npm run corpus [-- NAME…]`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from './build/files.mjs';
import { findFaults } from './corpus/checks.mjs';
import { corpus, shortName, sourcesOf, writeFiles } from './corpus/packages.mjs';

const REQUIRED_SHARE = 0.99;
const scratch = process.env.CORPUS_FOLDER ?? path.join(os.tmpdir(), 'vueshift-corpus');
const wanted = process.argv.slice(2);

function migrate(folder, sources) {
  const reportFile = `${folder}.json`;
  for (const old of [folder, reportFile]) fs.rmSync(old, { recursive: true, force: true });
  writeFiles(folder, sources);
  const args = [
    path.join(root, 'bin/vueshift.js'),
    folder,
    '--force',
    '--no-format',
    '--silent',
    '--report',
    reportFile,
  ];
  const { stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (!fs.existsSync(reportFile)) throw new Error(`The migration of ${folder} gave no report:\n${stderr}`);
  return JSON.parse(fs.readFileSync(reportFile, 'utf8'));
}

function faultsOf(report, folder, sources) {
  const read = (file) => ({ path: file, text: fs.readFileSync(path.join(folder, file), 'utf8') });
  const failed = new Set(report.files.filter(({ status }) => status === 'failed').map((file) => file.path));
  const refusals = report.diagnostics
    .filter(({ file, kind }) => kind === 'internal-fault' || (failed.has(file) && kind !== 'needs-review'))
    .map(({ file, line, code, message }) => ({ file: `${file}:${line}`, kind: code, detail: message.split('\n')[0] }));
  const wrong = report.files
    .filter((file) => file.status === 'migrated' && file.applied.length)
    .flatMap(({ path: file, output = file }) => {
      const splitOff = report.files.filter(({ origin }) => origin === file).map((extra) => extra.path);
      const faults = findFaults(file, sources.get(file).toString(), [output, ...splitOff].map(read));
      return faults.map(([kind, detail]) => ({ file: output, kind, detail }));
    });
  return { refusals, wrong, isInternal: report.diagnostics.some(({ kind }) => kind === 'internal-fault') };
}

const rows = {};
const codes = {};
let isFaulty = false;
for (const entry of corpus.filter(({ name }) => !wanted.length || wanted.some((part) => name.includes(part)))) {
  const sources = await sourcesOf(entry);
  const folder = path.join(scratch, shortName(entry));
  const report = migrate(folder, sources);
  const { refusals, wrong, isInternal } = faultsOf(report, folder, sources);
  for (const { file, kind, detail } of [...refusals, ...wrong])
    console.log(`${kind}: ${detail}  ${shortName(entry)}/${file}`);
  for (const { code } of report.diagnostics) codes[code] = (codes[code] ?? 0) + 1;
  isFaulty ||= isInternal || wrong.length > 0;

  const components = [...sources.keys()].filter((file) => file.endsWith('.vue'));
  const scriptSetup = components.filter((file) => /<script\b[^>]*\ssetup\b/.test(sources.get(file).toString()));
  // A component that failed may still be edited, to import the migrated ones. It keeps its name.
  const migrated = new Set(
    report.files.filter(({ status, output }) => status === 'migrated' && output).map((file) => file.path),
  );
  rows[`${entry.name}@${entry.version}`] = {
    components: components.length,
    migrated: components.filter((file) => migrated.has(file)).length,
    'script setup': scriptSetup.length,
    'of those migrated': scriptSetup.filter((file) => migrated.has(file)).length,
    plain: report.totals.plain,
    'need review': report.totals.needsReview,
    faults: wrong.length,
  };
}

const sum = (column) => Object.values(rows).reduce((total, row) => total + row[column], 0);
rows.all = Object.fromEntries(Object.keys(Object.values(rows)[0]).map((column) => [column, sum(column)]));
console.table(rows);
console.table(Object.fromEntries(Object.entries(codes).sort(([, a], [, b]) => b - a)));
console.log(`The migrated copies are in ${scratch}.`);
process.exitCode = isFaulty || rows.all['of those migrated'] < REQUIRED_SHARE * rows.all['script setup'] ? 1 : 0;
