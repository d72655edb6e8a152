// Surveys one package and migrates its files, in memory.
import path from 'node:path';
import type { Diagnostic } from '../../transforms/diagnostics';
import { describeFile, type FileFacts } from '../../transforms/pipeline';
import type { ProjectSetup } from '../../transforms/project/setup';
import { createSurvey, type Survey } from '../../transforms/survey';
import type { FileResult } from '../../transforms/types';
import { digest } from '../digest';
import { Targets } from '../plan/targets';
import { Lost, type Scene } from '../pool/protocol';
import type { Stage } from '../pool/queue';
import type { Package } from '../project/packages';
import { diagnosticAt } from '../report/report';
import { admit, type Source } from './admit';
import type { Converter } from './converter';
import type { Memory } from './memory';
import { failed } from './results';
import type { Session } from './session';

export interface Conversion {
  facts: Record<string, FileFacts>;
  results: FileResult[];
  /** With every result's paths reserved. */
  targets: Targets;
  cached: number;
  memory?: Memory;
}

/** A result, and what its dependencies were when it was made. */
interface Attempt {
  result: FileResult;
  fingerprint(key: string): string | undefined;
  isCached?: boolean;
}

export async function convertPackage(session: Session, pkg: Package, ownSetup: ProjectSetup): Promise<Conversion> {
  const { pool, converter, snapshot, listing } = session;
  const sources = new Map(pkg.sources.map((file) => [file, admit(file, pkg.folder, snapshot, listing)]));
  const around = session.workspace.around(pkg);
  const setup = { ...ownSetup, aliases: [...around.aliases, ...ownSetup.aliases] };
  const paths = [...pkg.paths, ...around.paths];
  const key = digest(JSON.stringify([session.key, setup]));
  const earlier = session.memories?.[pkg.folder];
  const recalled = recall(earlier, sources);
  const facts = await gatherFacts(session, sources, recalled);

  const attempts = new Map<string, Attempt>();
  for (const [file, { result }] of earlier?.key === key ? recalled : []) {
    if (result) attempts.set(file, { result, fingerprint: (name) => earlier!.fingerprints[name], isCached: true });
  }
  const settled = new Map(
    pkg.chosen.flatMap((file) => (sources.get(file)!.settled ? [[file, sources.get(file)!.settled!]] : [])),
  );

  // A file that fails stays Vue. That changes what its importers must become, so go round until nothing new fails.
  for (;;) {
    const selected = pkg.chosen.filter((file) => !settled.has(file));
    const scene = { setup, facts: { ...facts, ...around.facts }, selected: [...selected, ...around.selected] };
    const survey = createSurvey({ ...scene, files: snapshot.view(pkg.folder, paths) });
    const fingerprint = memoize((name) => survey.fingerprint(name));
    const isCurrent = (attempt?: Attempt) =>
      attempt?.result.dependencies.every((name) => attempt.fingerprint(name) === fingerprint(name));
    const stale = new Set(selected.filter((file) => !isCurrent(attempts.get(file))));
    const knownFailures = selected.filter((file) => !stale.has(file) && attempts.get(file)!.result.status === 'failed');
    for (const file of knownFailures) settled.set(file, attempts.get(file)!.result);
    if (knownFailures.length) continue;

    const stage = stageOf({ ...scene, folder: pkg.folder, paths }, survey, converter);
    const batch = [...stale].map((file) => ({ path: file, source: sources.get(file)!.source }));
    const answers = await pool.run('migrate', batch, stage, session.progress(pkg, batch.length));
    answers.forEach((answer, index) => {
      const file = batch[index].path;
      if (answer instanceof Lost) settled.set(file, failed(diagnosticAt(answer.code, answer.message, { file })));
      else attempts.set(file, { result: answer, fingerprint });
    });

    const targets = new Targets(session.root, session.isBuild ? listing : undefined);
    for (const file of selected.filter((name) => !settled.has(name))) {
      const { result } = attempts.get(file)!;
      const obstacle = findObstacle(sources.get(file)!, result, pkg.folder, targets);
      if (obstacle || result.status === 'failed') settled.set(file, obstacle ? failed(obstacle) : result);
    }
    if (selected.some((file) => settled.has(file))) continue;

    const results = pkg.chosen.map((file) => settled.get(file) ?? attempts.get(file)!.result);
    const cached = pkg.chosen.filter((file) => attempts.get(file)?.isCached).length;
    const memory =
      session.memories && remember(key, sources, facts, attempts, (attempt) => isCurrent(attempt), fingerprint);
    return { facts, results, targets, cached, memory };
  }
}

function stageOf(scene: Scene, survey: Survey, converter: Converter): Stage {
  let json: string | undefined;
  return {
    perform: (task) => converter.perform(task, { folder: scene.folder, survey }),
    scene: () => (json ??= JSON.stringify(scene)),
  };
}

type Recalled = Map<string, Memory['files'][string]>;

function recall(memory: Memory | undefined, sources: Map<string, Source>): Recalled {
  const isSame = (source?: Source, known?: string) => source && !source.settled && digest(source.source) === known;
  return new Map(
    Object.entries(memory?.files ?? {}).filter(([file, entry]) => isSame(sources.get(file), entry.digest)),
  );
}

function remember(
  key: string,
  sources: Map<string, Source>,
  facts: Record<string, FileFacts>,
  attempts: Map<string, Attempt>,
  isCurrent: (attempt?: Attempt) => boolean | undefined,
  fingerprint: (name: string) => string,
): Memory {
  const memory: Memory = { key, files: {}, fingerprints: {} };
  for (const { path: file, source, settled } of sources.values()) {
    if (settled) continue;
    const result = isCurrent(attempts.get(file)) ? attempts.get(file)!.result : undefined;
    memory.files[file] = { digest: digest(source), facts: facts[file], result };
    for (const name of result?.dependencies ?? []) memory.fingerprints[name] = fingerprint(name);
  }
  return memory;
}

async function gatherFacts({ pool, converter }: Session, sources: Map<string, Source>, recalled: Recalled) {
  const unknown = [...sources.values()].filter(({ path: file }) => !recalled.has(file));
  const answers = await pool.run(
    'describe',
    unknown.map(({ path: file, source }) => ({ path: file, source })),
    converter,
  );
  const fresh = new Map(unknown.map((source, index) => [source.path, answers[index]]));
  const facts: Record<string, FileFacts> = {};
  for (const [file, source] of sources) {
    const answer = recalled.get(file)?.facts ?? fresh.get(file)!;
    if (answer instanceof Lost) source.settled = failed(diagnosticAt(answer.code, answer.message, { file }));
    facts[file] = answer instanceof Lost ? describeFile({ path: file, source: '' }) : answer;
  }
  return facts;
}

/** Why a result cannot be written. */
function findObstacle(
  { path: file, readOnly }: Source,
  result: FileResult,
  folder: string,
  targets: Targets,
): Diagnostic | undefined {
  if (readOnly && result.status !== 'unchanged') return readOnly;
  if (!result.output) return undefined;
  for (const output of [result.output, ...result.extraFiles]) {
    const taken = output.path !== file && targets.claim(path.posix.join(folder, output.path));
    if (taken)
      return diagnosticAt('target-exists', `${taken} is in the way of ${path.posix.basename(output.path)}.`, { file });
  }
  return undefined;
}

function memoize(compute: (name: string) => string): (name: string) => string {
  const values = new Map<string, string>();
  return (name) => values.get(name) ?? values.set(name, compute(name)).get(name)!;
}
