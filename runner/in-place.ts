// The main command: check, plan, journal, write.
import path from 'node:path';
import type { Settings } from './config/settings';
import { messageOf, UsageError, WriteError } from './errors';
import { isIgnored, uncommittedFiles } from './git';
import { displayPath } from './paths';
import { createPlan, type Plan } from './plan/plan';
import { Snapshot } from './project/files';
import { findPackages, isComponent } from './project/packages';
import { diagnosticAt, withDiagnostics, withFailures, type Report } from './report/report';
import { conclude, listProject, type OnProgress, type Outcome } from './run';
import { applySteps, findConflicts } from './write/apply';
import { commitParent, commitSteps } from './write/commit';
import { install, lockfilesOf } from './write/install';
import {
  closeJournal,
  findInterruptedRun,
  openJournal,
  readJournal,
  stepOf,
  type Journal,
  type Step,
} from './write/journal';
import { isScratchFile } from './write/scratch';

export async function migrateInPlace(settings: Settings, onProgress?: OnProgress): Promise<Outcome> {
  const { root, dry, force } = settings;
  if (dry && (settings.commit || settings.install)) throw new UsageError('--dry cannot go with --commit or --install.');
  const interrupted = findInterruptedRun(settings);
  if (interrupted) {
    if (dry) throw new UsageError('A run was interrupted here. Run vueshift without --dry to finish it.');
    return conclude(settings, { ...(await carryOut(interrupted, readJournal(interrupted))), resumed: true });
  }

  const parent = settings.commit ? commitParent(settings.repository) : undefined;
  const risk = dry ? undefined : findRisk(settings);
  const listing = await listProject(settings);
  const snapshot = new Snapshot(root);
  const packages = findPackages(listing, snapshot, settings);
  // With no component left, there may be nothing to do, and then there is nothing to refuse.
  if (risk && !force && packages.some(({ chosen }) => chosen.some(isComponent))) throw risk;

  const plan = await createPlan({ settings, mode: dry ? 'dry' : 'in-place', listing, snapshot, packages, onProgress });
  const { changes } = plan;
  if (dry) return conclude(settings, plan);
  if (!changes.length) {
    return conclude(settings, {
      ...plan,
      failedInstall: settings.install ? install(root, plan.report.packages) : undefined,
    });
  }
  if (risk && !force) throw risk;

  const steps = changes.map(stepOf);
  const [conflict] = findConflicts(root, steps);
  if (conflict) {
    const file = displayPath(path.join(root, fileOf(conflict)));
    throw new UsageError(`${file} changed while vueshift was running, so nothing was written. Run it again.`);
  }
  const report = parent ? plan.report : warnOfIgnoredRuntime(settings, plan);
  const journal = await openJournal(root, { steps, report, parent, durable: !!risk, install: !!settings.install });
  return conclude(settings, { ...(await carryOut(root, journal)), changes });
}

/** Why git could not undo this run. */
function findRisk({ root, repository, report }: Settings): UsageError | undefined {
  if (!repository) {
    return new UsageError(
      `${displayPath(root)} is not in a git repository, so nothing could undo the migration.\n${WAYS_OUT}`,
    );
  }
  const dirty = uncommittedFiles(root).filter((file) => !isScratchFile(file) && path.join(repository, file) !== report);
  if (!dirty.length) return undefined;
  const shown = [...dirty.slice(0, 10), ...(dirty.length > 10 ? [`and ${dirty.length - 10} more`] : [])];
  return new UsageError(
    `The working tree has uncommitted changes:\n${shown.map((file) => `  ${file}\n`).join('')}${WAYS_OUT}`,
  );
}

const WAYS_OUT = 'Commit first, preview with --dry, or go on with --force.';

const fileOf = ({ remove, write }: Step): string => (remove ?? write)!.path;

async function carryOut(
  root: string,
  { steps, report, parent, durable, install: installs }: Journal,
): Promise<Outcome> {
  try {
    const conflicts = await applySteps(root, steps, durable);
    const failedInstall = installs ? install(root, report.packages) : undefined;
    const applied = steps.filter((step) => !conflicts.includes(step));
    if (parent) commitSteps(root, applied, installs ? lockfilesOf(root, report.packages) : [], parent);
    closeJournal(root);
    const message = 'The file, or the place of its result, changed after the migration was planned.';
    const failures = conflicts.map((step) => diagnosticAt('changed-meanwhile', message, { file: fileOf(step) }));
    return { report: withFailures(report, failures), changes: [], failedInstall };
  } catch (error) {
    throw new WriteError(
      `Writing stopped: ${messageOf(error)}\nNothing is lost. Remove the cause and run vueshift again to finish.`,
    );
  }
}

function warnOfIgnoredRuntime({ root, repository }: Settings, { changes, report }: Plan): Report {
  const tarballs = changes.flatMap(({ after }) => (after?.path.endsWith('.tgz') ? after.path : []));
  const ignored = tarballs.filter((file) => repository && isIgnored(root, file));
  return withDiagnostics(
    report,
    ignored.map((file) => diagnosticAt('runtime-ignored', 'Git ignores this file.', { file })),
  );
}
