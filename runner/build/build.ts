// `vueshift build`: the migrated project in a folder of its own, redoing only what has changed.
import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from '../config/settings';
import { digestOfUserModule } from '../config/user-code';
import type { Memory } from '../convert/memory';
import { digest } from '../digest';
import { messageOf, UsageError, WriteError } from '../errors';
import { builtFile, version } from '../installation';
import { displayPath, isInside } from '../paths';
import { createPlan, type Plan, type PlanInput } from '../plan/plan';
import type { Listing } from '../project/discover';
import { Snapshot } from '../project/files';
import { findPackages } from '../project/packages';
import { withDiagnostics, withFailures, type Report } from '../report/report';
import { conclude, listProject, type OnProgress, type Outcome } from '../run';
import { install } from '../write/install';
import { findInterruptedRun } from '../write/journal';
import { replaceFile } from '../write/scratch';
import { wantedOutputs } from './outputs';
import { Stamps, type StampTable } from './stamps';
import { readStored, STORE, writeStored } from './store';
import { syncOutputs } from './sync';

/** Enough to see that nothing has changed, without loading a parser or the results. */
interface State {
  signature: string;
  /** Files that were read although they are not listed, such as types in node_modules. */
  consulted: string[];
  inputs: StampTable;
  outputs: StampTable;
  /** What a build with nothing to do reports. */
  report: Report;
}

export interface BuildOutcome extends Outcome {
  touched: number;
}

interface BuildOptions {
  onProgress?: OnProgress;
  plan?(input: PlanInput): Promise<Plan>;
  /** Plan even when nothing has changed. */
  alwaysPlan?: boolean;
}

export async function build(settings: Settings, options: BuildOptions = {}): Promise<BuildOutcome> {
  const { onProgress, plan = createPlan, alwaysPlan = /\.html?$/i.test(settings.report ?? '') } = options;
  const { root } = settings;
  const outDir = checkOutDir(settings);
  // Functions passed to the API cannot be told apart from last time's.
  const caches = settings.cache && (!settings.plugins.length || !!settings.pluginSource);
  const format = `vueshift cache 1 ${toolStamp()}`;
  const [stateFile, resultsFile] = ['state', 'results'].map((name) => path.join(outDir, STORE, 'cache', name));
  const state = caches ? readStored<State>(stateFile, format) : undefined;
  const listing = await listProject(settings);
  const inputs = new Stamps(root, state?.inputs);
  const outputs = new Stamps(outDir, state?.outputs);
  const listed = caches ? await signListing(settings, listing, inputs) : '';
  const sign = (consulted: string[]) => digest(listed + consulted.map((file) => inputs.digestOf(file)).join());

  async function finish(outcome: BuildOutcome): Promise<BuildOutcome> {
    const failedInstall = settings.install ? install(outDir, outcome.report.packages) : undefined;
    return { ...outcome, ...(await conclude(settings, { ...outcome, failedInstall })) };
  }

  const isIntact = ([file, [, known]]: [string, StampTable[string]]) => outputs.digestOf(file) === known;
  if (
    state &&
    !alwaysPlan &&
    state.signature === sign(state.consulted) &&
    Object.entries(state.outputs).every(isIntact)
  ) {
    return finish({ report: state.report, changes: [], touched: 0 });
  }

  const snapshot = new Snapshot(root);
  const packages = findPackages(listing, snapshot, settings);
  const memories = caches ? (readStored<Record<string, Memory>>(resultsFile, format) ?? {}) : undefined;
  const input: PlanInput = { settings, mode: 'build', listing, snapshot, packages, memories, onProgress };
  const planned = await plan(input);
  try {
    const { refused, notes, touched } = await syncOutputs(
      outDir,
      wantedOutputs(root, listing, planned.changes, inputs),
      outputs,
    );
    if (caches) {
      const consulted = snapshot.consulted.filter((file) => !listing.has(file));
      const isRepeatable =
        !refused.length && !planned.report.diagnostics.some(({ code }) => PASSING_FAULTS.includes(code));
      const cached = packages.reduce((sum, { chosen }) => sum + chosen.length, 0);
      const report = { ...planned.report, totals: { ...planned.report.totals, cached } };
      const signature = isRepeatable && !snapshot.hasSubstitutes ? sign(consulted) : '';
      await replaceFile(path.join(outDir, STORE, '.gitignore'), 'cache\nreplaced\n');
      await writeStored(resultsFile, format, planned.memories);
      await writeStored(stateFile, format, {
        signature,
        consulted,
        inputs: inputs.table,
        outputs: outputs.table,
        report,
      });
    }
    const report = withFailures(withDiagnostics(planned.report, notes), refused);
    return await finish({ report, changes: planned.changes, touched });
  } catch (error) {
    throw new WriteError(`The build stopped: ${messageOf(error)}\nRemove the cause and build again.`);
  }
}

const PASSING_FAULTS: string[] = ['timed-out', 'worker-died', 'unreadable-file'];

function checkOutDir(settings: Settings): string {
  const { root, outDir, targets } = settings;
  if (!outDir) throw new UsageError('Say where to write, with --out-dir DIR or "outDir" in the config.');
  if (settings.dry || settings.commit) throw new UsageError('--dry and --commit are for migrating in place.');
  if (findInterruptedRun(settings))
    throw new UsageError('A run was interrupted here. Run vueshift to finish it first.');
  const entry = fs.statSync(outDir, { throwIfNoEntry: false });
  if (entry && !entry.isDirectory()) throw new UsageError(`${displayPath(outDir)} is not a folder.`);
  const holdsInput = targets.some((target) => isInside(outDir, path.join(root, target)));
  const isSourceFolder = () =>
    isInside(root, outDir) &&
    !fs.existsSync(path.join(outDir, STORE)) &&
    fs.readdirSync(outDir, { recursive: true }).some((file) => /^(?!node_modules).*\.vue$/.test(String(file)));
  if (holdsInput || (entry && isSourceFolder())) {
    throw new UsageError(`${displayPath(outDir)} holds sources, so it cannot be the output folder.`);
  }
  return outDir;
}

/** Also tells two builds of one version apart. */
function toolStamp(): string {
  const entries = ['vueshift.js', 'runtime.tgz'].map((name) => fs.statSync(builtFile(name)));
  return [version, ...entries.map(({ size, mtimeMs }) => `${size}-${mtimeMs}`)].join(' ');
}

async function signListing(settings: Settings, listing: Listing, inputs: Stamps): Promise<string> {
  const { root, targets, exclude, only, skip, format, runtime, pluginSource } = settings;
  const ownTransforms = await Promise.all(settings.transformFiles.map(digestOfUserModule));
  const files = [...listing].map(([file, entry]) => `${file}\0${entry.mode}\0${inputs.digestOf(file, entry)}`);
  return digest(
    JSON.stringify([root, targets, exclude, only, skip, format, runtime, pluginSource, ownTransforms, files]),
  );
}
