// `vueshift watch`: a build after each change, one at a time.
import path from 'node:path';
import { watch as watchFolder } from 'chokidar';
import { resolveSettings, type MigrateOptions, type Settings } from '../config/settings';
import { isInside, relativePath } from '../paths';
import { createPlan, type Plan, type PlanInput } from '../plan/plan';
import type { Content } from '../project/files';
import { withFailures } from '../report/report';
import { isScratchFile } from '../write/scratch';
import { build, type BuildOutcome } from './build';

/** Editors and git touch several files for one change. */
const QUIET_MS = 40;

export interface WatchListener {
  built(outcome: BuildOutcome, settings: Settings): void;
  failed(error: unknown): void;
}

/** Resolves after the first build, and then keeps the process alive. */
export async function watch(options: MigrateOptions, listener: WatchListener): Promise<void> {
  let settings = await resolveSettings(options);
  const plan = keepingLastGood();
  let timer: NodeJS.Timeout | undefined;

  async function rebuild(): Promise<void> {
    settings = { ...(await resolveSettings(options)), install: false };
    listener.built(await build(settings, { plan }), settings);
  }

  const ignored = (file: string) =>
    /(^|\/)(node_modules|\.git)(\/|$)/.test(relativePath(settings.root, file)) ||
    isScratchFile(file) ||
    path.resolve(file) === settings.report ||
    (!!settings.outDir && isInside(settings.outDir, file));
  const watched = [settings.root, ...settings.transformFiles, ...(options.config ? [options.config] : [])];
  const watcher = watchFolder(watched, { ignored, ignoreInitial: true, followSymlinks: false });
  watcher.on('error', listener.failed);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  // The first build also plans in full, which is what fills the last good sources.
  const first = build(settings, { plan, alwaysPlan: true }).then((outcome) => listener.built(outcome, settings));
  let queue = first.catch(() => watcher.close());
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(rebuild).catch(listener.failed)), QUIET_MS);
  });
  await first;
}

/**
 * A file that stops parsing is being edited. It is reported, and built from its last good text meanwhile,
 * so that a running dev server does not see it turn back into Vue.
 */
function keepingLastGood(): (input: PlanInput) => Promise<Plan> {
  let lastGood = new Map<string, Content>();
  return async (input) => {
    const { snapshot, packages } = input;
    let plan = await createPlan(input);
    const broken = plan.report.diagnostics.filter(({ code, file }) => code === 'syntax-error' && lastGood.has(file));
    if (broken.length) {
      for (const { file } of broken) snapshot.substitute(file, lastGood.get(file)!);
      plan = await createPlan(input);
    }
    const failed = new Set(plan.report.files.filter(({ status }) => status === 'failed').map((file) => file.path));
    const sources = packages.flatMap(({ folder, chosen }) => chosen.map((file) => path.posix.join(folder, file)));
    lastGood = new Map();
    for (const file of sources) {
      const content = snapshot.load(file);
      if (!failed.has(file) && !(content instanceof Error)) lastGood.set(file, content);
    }
    return { ...plan, report: withFailures(plan.report, broken) };
  };
}
