// The diagnostics and the closing lines.
import path from 'node:path';
import type { Settings } from '../config/settings';
import { displayPath, relativePath } from '../paths';
import type { Report, ReportedDiagnostic } from '../report/report';
import type { Outcome } from '../run';
import { installFolder } from '../write/install';
import { colorsFor, plural, printable } from './terminal';

/** Of each code that needs review. Errors are always all shown. */
const SHOWN = 10;
const NAMED = 5;

const { bold, dim, green, red, yellow } = colorsFor(process.stderr);

export function describeDiagnostics({ diagnostics, files }: Report, root: string, volume: string): string[] {
  const failed = new Set(files.filter(({ status }) => status === 'failed').map((file) => file.path));
  const counts = new Map<string, number>();
  const shown = diagnostics.filter(({ code, file }) => {
    if (failed.has(file) || volume !== 'normal') return failed.has(file) || volume === 'verbose';
    return counts.set(code, (counts.get(code) ?? 0) + 1).get(code)! <= SHOWN;
  });
  const hidden = [...counts].filter(([, count]) => count > SHOWN);
  return [
    ...shown.map((diagnostic) => describeDiagnostic(diagnostic, root, failed.has(diagnostic.file))),
    ...hidden.map(([code, count]) => `… and ${count - SHOWN} more of ${code}. See --verbose or --report.\n`),
  ];
}

function describeDiagnostic(diagnostic: ReportedDiagnostic, root: string, isError: boolean): string {
  const { file, line, column, code, kind, message, frame, advice } = diagnostic;
  const place = printable(`${displayPath(path.join(root, file))}:${line}:${column}`);
  const label = (isError ? red : yellow)(`${kind.replace('-', ' ')} [${code}]`);
  const frameLines = frame ? `${dim(printable(frame))}\n` : '';
  return `${bold(place)} ${label} ${printable(message)}\n${frameLines}  ${advice}\n`;
}

export function describeFiles({ files }: Report): string[] {
  return files.flatMap(({ path: file, output, status, applied, component }) => {
    const names = printable(output ? `${file} → ${output}` : file);
    const reasons = (component?.runtimeReasons ?? []).map((reason) =>
      printable(`${' '.repeat(9)}stays on the runtime, ${reason}`),
    );
    return [`${status.padEnd(9)}${names}${applied.length ? dim(`  ${applied.join(', ')}`) : ''}`, ...reasons];
  });
}

export function describeTotals({ totals, mode }: Report): string {
  const count = (value: number, label: string, color: (text: string) => string) =>
    (value ? color : String)(`${value} ${label}`);
  const parts = [
    count(totals.migrated, 'migrated', green),
    count(totals.needsReview, totals.needsReview === 1 ? 'needs review' : 'need review', yellow),
    count(totals.failed, 'failed', red),
    ...(mode === 'build' ? [`${totals.cached} cached`] : []),
  ];
  return `${mode === 'dry' ? 'Dry run: ' : ''}${parts.join(', ')}`;
}

export function describeOutcome(outcome: Outcome, settings: Settings): string[] {
  const { report, resumed } = outcome;
  const { components, plain } = report.totals;
  const lines = [...(resumed ? ['Finished the run that was interrupted.'] : []), describeTotals(report)];
  if (components) lines.push(`Plain React, with no runtime: ${plain} of ${plural(components, 'component')}.`);
  lines.push(...describeReasons(report));
  lines.push(...describePending(report), ...describeVue(report));
  if (settings.report) lines.push(`Report: ${displayPath(settings.report)}`);
  return [...lines, nextStep(outcome, settings)];
}

/** A reason starts with its kind, as in `stale-read: count is read after a write`. */
function describeReasons({ files }: Report): string[] {
  const counts = new Map<string, number>();
  for (const { component, pending } of files) {
    const kinds = new Set(pending.length ? [] : component?.runtimeReasons.map((reason) => reason.split(':')[0]));
    for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, NAMED);
  return commonest.length
    ? [
        `Commonest reasons against: ${commonest.map(([kind, count]) => `${kind} (${count})`).join(', ')}. See --verbose.`,
      ]
    : [];
}

function describePending({ files }: Report): string[] {
  const waiting = files.filter(({ pending }) => pending.length);
  const lines = waiting
    .slice(0, NAMED)
    .map((file) => `Still pending in ${printable(file.output ?? file.path)}: ${file.pending.join(', ')}`);
  const others = waiting.slice(NAMED);
  const names = [...new Set(others.flatMap(({ pending }) => pending))];
  return others.length
    ? [...lines, `Still pending in ${plural(others.length, 'more file')}: ${names.join(', ')}`]
    : lines;
}

function describeVue({ packages }: Report): string[] {
  const some = (uses: string[]) =>
    uses.slice(0, NAMED).join(', ') + (uses.length > NAMED ? ` and ${uses.length - NAMED} more` : '');
  return packages
    .filter(({ keepsVue }) => keepsVue.length)
    .flatMap(({ path: folder, keepsVue }) => [
      `vue stays installed${folder && ` in ${folder}`}, for:`,
      ...keepsVue.map(
        ({ name, uses }) => `  ${name}${uses.length ? ` (${plural(uses.length, 'file')}): ${some(uses)}` : ''}`,
      ),
    ])
    .map(printable);
}

function nextStep({ report, failedInstall }: Outcome, { root, outDir, install }: Settings): string {
  const { mode, files, totals, packages } = report;
  if (failedInstall) return `Next: see why \`${failedInstall}\` failed, and run it again.`;
  if (totals.failed) return 'Next: fix the files that failed, commit, and run vueshift again.';
  if (!files.length && mode !== 'build') return 'Nothing to migrate.';
  if (mode === 'dry') return 'Next: run the same command without --dry.';
  if (files.some(({ pending }) => pending.length)) return 'Next: commit, then run `vueshift` for the rest.';
  const manager = packages[0]?.packageManager ?? 'npm';
  const folder = displayPath(mode === 'build' ? outDir! : root);
  const enter =
    folder === '.' ? [] : [`cd ${/^[\w./:@-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", `'\\''`)}'`}`];
  const workspace = mode === 'build' ? '' : relativePath(root, installFolder(root, manager));
  const installing = /^\.\./.test(workspace) ? `yarn --cwd ${workspace} install` : `${manager} install`;
  return `Next: ${[...enter, ...(install ? [] : [installing]), `${manager} run build`].join(' && ')}`;
}
