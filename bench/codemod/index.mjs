// Times the whole command against a yardstick, side by side: `node bench/codemod/index.mjs [--quick] [--write] [NAME…]`.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { root } from '../../scripts/build/files.mjs';
import { writeFiles } from '../../scripts/corpus/packages.mjs';
import { copies, longComponent, monorepo, smallApp } from './projects.mjs';

const MAX_MEGABYTES = 1500;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-bench-'));
const bin = path.join(root, 'bin/vueshift.js');
const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
    cwd,
    stdio: 'ignore',
  });

const repositories = new Map();

function repository(files) {
  if (repositories.has(files)) return repositories.get(files);
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  writeFiles(folder, files);
  for (const args of [['init'], ['add', '--all', '--force'], ['commit', '-m', 'Vue']]) git(folder, ...args);
  repositories.set(files, folder);
  return folder;
}

function time(...args) {
  const preload = ['--require', path.join(import.meta.dirname, 'peak-memory.cjs')];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}:\n${output[2].subarray(-2000)}`);
  return { ms, megabytes: Number(output[3]) / 1024 };
}

function restore(folder) {
  git(folder, 'clean', '-fdx');
  git(folder, 'reset', '--hard');
  return folder;
}

const baseline = (folder) => () => time(path.join(import.meta.dirname, 'baseline.cjs'), restore(folder));
const migration =
  (folder, flags = ['--no-format']) =>
  () =>
    time(bin, restore(folder), ...flags, '--silent');

function builds(folder) {
  const outDir = path.join(scratch, 'out');
  const build = () => time(bin, 'build', folder, '--out-dir', outDir, '--no-format', '--silent');
  const cold = () => {
    fs.rmSync(outDir, { recursive: true, force: true });
    restore(folder);
    return build();
  };
  return [cold, build];
}

const overBaseline = (folder, flags) => [baseline(folder), migration(folder, flags)];
const thousand = await monorepo(1000);

/** `pair` gives the yardstick and the subject. The second number of `rounds` is for --quick. */
const comparisons = {
  thousand: {
    what: '1,000 components, over the baseline',
    limit: 2,
    rounds: [5, 3],
    pair: () => overBaseline(repository(thousand)),
  },
  prettier: {
    what: 'The same with Prettier',
    rounds: [3, 1],
    pair: () => overBaseline(repository(thousand), ['--format']),
  },
  floor: {
    what: 'The same with only `sfc`',
    rounds: [5, 3],
    pair: () => overBaseline(repository(thousand), ['--no-format', '--only', 'sfc']),
  },
  scale: {
    what: '10,000 components, over 1,000',
    limit: 11,
    rounds: [3, 1],
    pair: () => [thousand, copies(thousand, 10)].map((files) => migration(repository(files))),
  },
  long: {
    what: 'One component ten times as long',
    limit: 12,
    rounds: [5, 1],
    pair: () => [100, 1000].map((sections) => migration(repository(longComponent(sections)))),
  },
  small: {
    what: 'A 10-component app, over the baseline',
    limit: 2.5,
    rounds: [9, 7],
    pair: async () => overBaseline(repository(await smallApp(10))),
  },
  cached: {
    what: 'build with nothing changed, over a cold build',
    limit: 0.08,
    rounds: [5, 1],
    pair: () => builds(repository(thousand)),
  },
};

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, write: { type: 'boolean' } },
});
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rows = [];
try {
  for (const [name, { what, limit, rounds, pair }] of Object.entries(comparisons)) {
    if (wanted.length && !wanted.includes(name)) continue;
    console.error(`${name}…`);
    const runs = await pair();
    const samples = Array.from({ length: rounds[flags.quick ? 1 : 0] }, () => runs.map((run) => run()));
    const ratio = median(samples.map(([yardstick, subject]) => subject.ms / yardstick.ms));
    const seconds = (side) => `${(median(samples.map((sample) => sample[side].ms)) / 1000).toFixed(2)} s`;
    const megabytes = Math.round(Math.max(...samples.map(([, subject]) => subject.megabytes)));
    const goal = limit ? `${limit}×${ratio > limit ? ', missed' : ''}` : '';
    const memory = `${megabytes} MB${megabytes > MAX_MEGABYTES ? ', too much' : ''}`;
    rows.push([what, seconds(0), seconds(1), `${ratio.toFixed(2)}×`, goal, memory, samples.length]);
    if (ratio > limit || megabytes > MAX_MEGABYTES) process.exitCode = 1;
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

const header = ['What', 'Yardstick', 'vueshift', 'Ratio', 'Goal', 'Peak memory', 'Rounds'];
const table = [header, header.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const machine = `Measured with Node ${process.versions.node} on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`;
const figures = await format(`${table}\n\n${machine}`, { parser: 'markdown' });
console.log(figures);
if (flags.write) {
  const page = path.join(root, 'docs/performance.md');
  const section = /(?<=<!-- figures -->\n)[^]*?(?=<!-- \/figures -->)/;
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(section, () => `\n${figures}\n`),
  );
}
