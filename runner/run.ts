// What every kind of run has in common.
import type { Settings } from './config/settings';
import { isInside, relativePath } from './paths';
import type { Change } from './plan/change';
import { runAfterRun } from './plugins/after-run';
import { discover, type Listing } from './project/discover';
import type { Report } from './report/report';
import { saveReport } from './report/save';

export interface Outcome {
  report: Report;
  /** Empty where the plan was made by an earlier run. */
  changes: Change[];
  /** An interrupted run was finished, and no new one started. */
  resumed?: boolean;
  /** The package manager's command, if it failed. */
  failedInstall?: string;
}

export type OnProgress = (done: number, total: number) => void;

/** The project's files, without what vueshift itself puts among them. */
export async function listProject(settings: Settings): Promise<Listing> {
  const { root, outDir, report } = settings;
  const listing = await discover(settings, outDir && isInside(root, outDir) ? relativePath(root, outDir) : undefined);
  if (report) listing.delete(relativePath(root, report));
  return listing;
}

export async function conclude(settings: Settings, outcome: Outcome): Promise<Outcome> {
  const report = await runAfterRun(settings.plugins, outcome.report, settings.root);
  if (settings.report) await saveReport(settings.report, report, outcome.changes);
  return { ...outcome, report };
}
