import { Console } from 'node:console';
import { resolveSettings, type Settings } from '../config/settings';
import { codeOf, UsageError, WriteError } from '../errors';
import { version } from '../installation';
import { checkReportPath } from '../report/save';
import type { OnProgress, Outcome } from '../run';
import { parseArguments, type Invocation } from './arguments';
import { HELP } from './help';
import { createProgress } from './progress';
import { describeDiagnostics, describeFiles, describeOutcome, describeTotals } from './summary';
import { colorsFor, printable } from './terminal';
import { tuneEngine } from './tuning';

const say = (lines: string[]) => process.stderr.write(lines.map((line) => `${line}\n`).join(''));

async function run(args: string[]): Promise<number> {
  if (args[0] === 'verify') return (await import('../verify')).verify(args.slice(1));
  const invocation = parseArguments(args);
  const { command, options, volume } = invocation;
  if (command === 'verify') throw new UsageError('`verify` comes before its flags.');
  if (invocation.help || invocation.version || command === 'list') {
    process.stdout.write(invocation.help ? HELP : invocation.version ? `${version}\n` : await listTransforms());
    return 0;
  }

  // Standard output is for the diff, whatever a config or a plugin logs.
  globalThis.console = new Console(process.stderr);
  if (options.report) checkReportPath(options.report);
  if (command === 'watch') return startWatching(invocation);

  const settings = await resolveSettings(options);
  const outcome = await migrate(invocation, settings);
  if (settings.dry) {
    const { printDiff, printResults } = await import('./preview');
    (invocation.print ? printResults : printDiff)(outcome.changes, settings);
  }
  if (volume === 'verbose') say(describeFiles(outcome.report));
  say(describeDiagnostics(outcome.report, settings.root, volume));
  if (volume !== 'silent') say(describeOutcome(outcome, settings));
  return outcome.report.totals.failed || outcome.failedInstall ? 1 : 0;
}

async function migrate({ command, volume }: Invocation, settings: Settings): Promise<Outcome> {
  const progress = createProgress(volume !== 'silent');
  const onProgress: OnProgress = (done, total) => {
    tuneEngine(done, total);
    progress.update(done, total);
  };
  try {
    if (command === 'build') return await (await import('../build/build')).build(settings, { onProgress });
    return await (await import('../in-place')).migrateInPlace(settings, onProgress);
  } finally {
    progress.clear();
  }
}

async function listTransforms(): Promise<string> {
  const { allTransforms } = await import('../convert/names');
  const width = Math.max(...allTransforms.map(({ name }) => name.length));
  return allTransforms.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}\n`).join('');
}

async function startWatching({ options, volume }: Invocation): Promise<number> {
  const { watch } = await import('../build/watch');
  let lastProblems: string | undefined;
  await watch(options, {
    built({ report, touched }, { root }) {
      const problems = describeDiagnostics(report, root, volume);
      const isNews = problems.join() !== lastProblems;
      lastProblems = problems.join();
      if (isNews) say(problems);
      if (volume !== 'silent' && (isNews || touched)) say([`${describeTotals(report)}. Watching for changes.`]);
    },
    failed: explain,
  });
  return 0;
}

function explain(error: unknown): number {
  const isExpected = error instanceof UsageError || error instanceof WriteError;
  const text = isExpected ? error.message : `Internal fault. Please report it.\n${(error as Error)?.stack ?? error}`;
  say([`${colorsFor(process.stderr).red('vueshift:')} ${printable(text)}`]);
  return error instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

void run(process.argv.slice(2))
  .catch(explain)
  .then((status) => (process.exitCode = status));
