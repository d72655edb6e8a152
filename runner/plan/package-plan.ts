// Joins a package's file results and its project edits into changes.
import path from 'node:path';
import { diagnosticTable, type Diagnostic } from '../../transforms/diagnostics';
import { migrateProject } from '../../transforms/project';
import { readSetup } from '../../transforms/project/setup';
import type { FileResult, ProjectEdit, TextFile } from '../../transforms/types';
import type { Memory } from '../convert/memory';
import { convertPackage } from '../convert/package';
import type { Session } from '../convert/session';
import { UsageError } from '../errors';
import { displayPath, entryAt } from '../paths';
import { encode } from '../project/encoding';
import type { Content } from '../project/files';
import type { Package } from '../project/packages';
import { diagnosticAt, failedFile, type FileReport, type PackageReport } from '../report/report';
import { pathOf, type Change } from './change';
import { linkGuard } from './targets';
import { runtimeDependency } from './vendor';

export interface PackagePlan {
  changes: Change[];
  files: FileReport[];
  diagnostics: Diagnostic[];
  summary: PackageReport;
  cached: number;
  memory?: Memory;
}

export async function planPackage(session: Session, pkg: Package): Promise<PackagePlan> {
  const { root, names } = session;
  const at = (file: string) => path.posix.join(pkg.folder, file);
  const files = session.snapshot.view(pkg.folder, pkg.paths);
  const setup = session.workspace.adjust(readSetup(files));
  if (setup.refusal) {
    const { code, message } = setup.refusal;
    throw new UsageError(
      `${displayPath(path.join(root, pkg.folder))}: ${message} (${code})\n${diagnosticTable[code].advice}`,
    );
  }
  const { facts, results, targets, cached, memory } = await convertPackage(session, pkg, setup);
  const runtime = runtimeDependency(root, pkg.folder, session.runtime);
  const project = migrateProject({ files, setup, results, facts, names, runtimeSpec: runtime.spec });

  const changes = new Map<string, Change>();
  const add = (change: Change) => changes.set(pathOf(change), change);
  const toChange = changeMaker(session, at);
  for (const { path: file, output, extraFiles } of results) {
    if (!output) continue;
    add(toChange({ from: file, to: output }));
    for (const extra of extraFiles) add(toChange({ to: extra }, file));
  }

  const refused: Diagnostic[] = [];
  const isLinked = linkGuard(root);
  const sourceOf = new Map(results.flatMap(({ path: file, output }) => (output ? [[output.path, file]] : [])));
  const originOf = new Map(results.flatMap((result) => result.extraFiles.map((extra) => [extra.path, result.path])));
  for (const edit of project.edits) {
    const from = edit.from && (sourceOf.get(edit.from) ?? edit.from);
    const file = from ?? edit.to!.path;
    const target = edit.to && at(edit.to.path);
    const isNew = target && edit.to!.path !== from && changes.get(at(file))?.after?.path !== target;
    const taken = isNew && targets.claim(target);
    if (taken) {
      refused.push(diagnosticAt('target-exists', `${taken} is in the way.`, { file }));
    } else if (!session.isBuild && (isLinked(at(file)) || (target && isLinked(target)))) {
      refused.push(diagnosticAt('linked-file', 'The file needs an edit, but it is reached through a link.', { file }));
    } else {
      add(toChange({ from, to: edit.to }, originOf.get(file)));
    }
  }
  if (project.needsRuntime) runtime.changes().forEach(add);

  const real = [...changes.values()].filter(
    ({ before, after }) => before?.path !== after?.path || !before!.bytes.equals(after!.bytes),
  );
  const resultOf = new Map(results.map((result) => [at(result.path), result]));
  const failures = [
    ...results.filter(({ status }) => status === 'failed').map(({ path: file }) => file),
    ...refused.map(({ file }) => file),
  ];
  const diagnostics = [...results.flatMap((result) => result.diagnostics), ...project.diagnostics, ...refused];
  return {
    changes: real,
    files: [
      ...real.map((change) => fileReport(change, resultOf.get(pathOf(change)))),
      ...failures.map(at).map(failedFile),
    ],
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: at(diagnostic.file) })),
    summary: { path: pkg.folder, packageManager: setup.packageManager, keepsVue: project.keepsVue },
    cached,
    memory,
  };
}

/** New text takes the line ends and the mode of the file that it comes from. */
function changeMaker({ root, snapshot, listing }: Session, at: (file: string) => string) {
  return ({ from, to }: ProjectEdit, origin?: string): Change => {
    const source = from ?? origin;
    if (source === undefined) return { after: { path: at(to!.path), bytes: Buffer.from(to!.source) } };
    const content = snapshot.load(at(source)) as Content;
    const entry = listing.get(at(source)) ?? entryAt(path.join(root, at(source)));
    const mode = entry?.isFile() ? entry.mode & 0o777 : undefined;
    const state = (file: TextFile) => ({
      path: at(file.path),
      bytes: encode(file.source, content, file.path === from),
      mode,
    });
    if (from === undefined) return { after: { ...state(to!), mode: mode && mode & 0o666 }, origin: at(source) };
    return { before: { path: at(from), bytes: content.bytes, mode }, after: to && state(to) };
  };
}

function fileReport(change: Change, result?: FileResult): FileReport {
  const { before, after, origin } = change;
  return {
    path: pathOf(change),
    status: !before ? 'created' : after ? 'migrated' : 'deleted',
    output: before && after && before.path !== after.path ? after.path : undefined,
    origin,
    applied: result?.applied ?? [],
    pending: result?.pending ?? [],
    component: result?.component,
  };
}
