import pLimit from 'p-limit';
import type { Diagnostic } from '../../transforms/diagnostics';
import { digestOfUserModule } from '../config/user-code';
import { createConverter } from '../convert/converter';
import { chooseTransforms } from '../convert/names';
import type { Session } from '../convert/session';
import { Workspace } from '../convert/workspace';
import { digest } from '../digest';
import type { Pool } from '../pool/pool';
import type { Recipe } from '../pool/protocol';
import type { Snapshot } from '../project/files';
import type { Package } from '../project/packages';
import { frameOf } from '../report/frame';
import { createReport, type ReportedDiagnostic } from '../report/report';
import { planPackage } from './package-plan';
import type { Plan, PlanInput } from './plan';

/** While this thread prepares or finishes one package, the workers have another's files. */
const OPEN_PACKAGES = 2;

export async function planPackages(input: PlanInput, recipe: Recipe, pool: Pool): Promise<Plan> {
  const { settings, mode, listing, snapshot, memories, onProgress } = input;
  const converter = await createConverter(recipe, settings.plugins);
  const ownTransforms = await Promise.all(settings.transformFiles.map(digestOfUserModule));
  let done = 0;
  let total = input.packages.reduce((sum, { chosen }) => sum + chosen.length, 0);
  const begun = new Set<Package>();
  const session: Session = {
    ...{ root: settings.root, runtime: settings.runtime, listing, snapshot, pool, converter, memories },
    workspace: new Workspace(input.packages, snapshot),
    names: chooseTransforms(settings),
    isBuild: mode === 'build',
    key: memories ? digest(JSON.stringify([recipe, ownTransforms, settings.pluginSource, prettierFiles(input)])) : '',
    progress(pkg, files) {
      // Until its first round, a package counts with all its files.
      total += begun.has(pkg) ? files : files - pkg.chosen.length;
      begun.add(pkg);
      return () => onProgress?.(++done, total);
    },
  };
  const plans = await pLimit(OPEN_PACKAGES).map(input.packages, (pkg) => planPackage(session, pkg));

  const findings = {
    mode,
    packages: plans.map(({ summary }) => summary),
    files: plans.flatMap(({ files }) => files),
    diagnostics: withFrames(
      plans.flatMap(({ diagnostics }) => diagnostics),
      snapshot,
    ),
  };
  return {
    changes: plans.flatMap(({ changes }) => changes),
    report: createReport(
      findings,
      plans.reduce((sum, { cached }) => sum + cached, 0),
    ),
    memories: Object.fromEntries(plans.flatMap(({ summary, memory }) => (memory ? [[summary.path, memory]] : []))),
  };
}

/** All that can change how Prettier prints. */
function prettierFiles({ settings, listing, snapshot }: PlanInput): (string | undefined)[][] {
  if (settings.format === false) return [];
  const { read } = snapshot.view('', []);
  const configures = (file: string) =>
    /(^|\/)(\.?prettier[^/]*|\.editorconfig)$/.test(file) ||
    (file.endsWith('package.json') && /"prettier":\s*\{/.test(read(file) ?? ''));
  return [...listing.keys()].filter(configures).map((file) => [file, read(file)]);
}

function withFrames(diagnostics: Diagnostic[], snapshot: Snapshot): ReportedDiagnostic[] {
  const { read } = snapshot.view('', []);
  const distinct = new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return [...distinct.values()].map((diagnostic) => ({
    ...diagnostic,
    frame: frameOf(read(diagnostic.file) ?? '', diagnostic),
  }));
}
