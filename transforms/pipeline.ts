// One file's way through the chosen transforms: parse once, transform, print once.
import type { File } from '@babel/types';
import { staysWithVue } from './bridge/staying';
import { diagnose, Refusal } from './diagnostics';
import { transforms } from './index';
import { openComponent } from './sfc';
import { asRefusal } from './sfc/script-block';
import { componentsOf } from './shared/component';
import { summarizeComponent } from './shared/summary';
import type { Transform } from './shared/transform';
import { Unit } from './shared/unit';
import type { Survey } from './survey';
import { isBare, specifiersIn } from './survey/facts';
import type { FileResult, TextFile } from './types';

export { describeFile, type FileFacts } from './survey/facts';

export interface PipelineOptions {
  survey: Survey;
  /** The chosen transforms. They run in the listed order, whatever the order here. */
  names: readonly string[];
}

export interface Job {
  readonly tree: File;
  readonly componentName?: string;
  readonly extraFiles: readonly TextFile[];
  /** To be called after the tree was edited by hand. */
  reread(): void;
  transform(): void;
  print(): FileResult;
}

function unchanged(file: TextFile): FileResult {
  const packages = specifiersIn(file.source).filter(isBare);
  return {
    path: file.path,
    status: 'unchanged',
    extraFiles: [],
    diagnostics: [],
    applied: [],
    pending: [],
    packages,
    dependencies: [],
  };
}

export function failure(file: TextFile, error: unknown): FileResult {
  const diagnostic =
    error instanceof Refusal
      ? diagnose(error.code, error.message, file, error.offset)
      : diagnose(
          'internal-fault',
          error instanceof Error ? (process.env.VUESHIFT_DEBUG ? error.stack! : error.message) : String(error),
          file,
        );
  return { ...unchanged(file), status: 'failed', diagnostics: [diagnostic] };
}

function wants({ wants: test }: Transform, { source, path }: TextFile, survey: Survey): boolean {
  return typeof test === 'function' ? test(source, survey, path) : Boolean(test?.test(source));
}

const hasComponent = (file: TextFile): boolean => file.path.endsWith('.vue') || /\bobserver\b/.test(file.source);

/** A module of helpers that `vue-jsx` has been through has directives, and no component. */
const hasDirectives = ({ path, source }: TextFile): boolean =>
  /\.[jt]sx$/.test(path) && /\sv-(bind|on|model|show|html|text|slot)\b|<component is=/.test(source);

/** Gives the names of the transforms that changed something. */
function run(unit: Unit, chosen: Transform[]): string[] {
  const hasTemplate = unit.origin.file.path.endsWith('.vue') || hasDirectives(unit.origin.file);
  const applied: string[] = [];
  for (const transform of chosen) {
    // A transform that wants nothing from ordinary modules has work only in components.
    if (!transform.wants && !hasTemplate && !unit.mayHave('observer') && !applied.includes('vue-jsx')) continue;
    const before = unit.index.revision;
    transform.run(unit);
    if (unit.index.revision !== before) applied.push(transform.name);
  }
  return applied;
}

function open(file: TextFile, survey: Survey, hasLines?: boolean): Unit {
  try {
    return file.path.endsWith('.vue') ? openComponent(file, survey, hasLines) : new Unit(file, survey, { hasLines });
  } catch (error) {
    throw asRefusal(error, (offset) => offset);
  }
}

/** A module that stays with Vue only follows the files that move. */
function forFile({ path }: TextFile, { survey, names }: PipelineOptions): PipelineOptions {
  return { survey, names: staysWithVue(survey, path) ? names.filter((name) => name === 'import-paths') : names };
}

/** With `hasLines`, the tree's nodes have Babel's `loc`. */
export function openFile(file: TextFile, options: PipelineOptions, { hasLines = false } = {}): Job {
  options.survey.track();
  const { survey, names } = forFile(file, options);
  const unit = open(file, survey, hasLines);
  unit.outcomeOf = outcomesUnder({ survey, names });
  const applied = file.path.endsWith('.vue') ? ['sfc'] : [];
  return {
    tree: unit.file,
    componentName: applied.length ? componentsOf(unit).at(-1)?.name : undefined,
    extraFiles: unit.extraFiles,
    reread() {
      unit.index.noteEdit();
      unit.index.listAnew();
    },
    transform: () =>
      void applied.push(
        ...run(
          unit,
          transforms.filter(({ name }) => names.includes(name)),
        ),
      ),
    print() {
      const output = { path: unit.path, source: unit.print({ prune: applied.length > 0 }) };
      const component = summarizeComponent(unit);
      const result = { ...unchanged(output), path: file.path, diagnostics: [...unit.diagnostics], component };
      result.dependencies = survey.consultedSoFar();
      if (output.path === file.path && output.source === file.source) return result;
      const extraFiles = [...unit.extraFiles];
      // The tree is printed, so the others may try it to see whether they have work.
      const pending = run(
        unit,
        transforms.filter(({ name, group }) => !options.names.includes(name) && group !== 'plain'),
      );
      return {
        ...result,
        status: 'changed',
        output,
        extraFiles,
        applied,
        pending,
        dependencies: survey.consultedSoFar(),
      };
    },
  };
}

/** A file may be needed by another before its own turn, and is migrated once for both. */
export function migrateFile(file: TextFile, options: PipelineOptions): FileResult {
  const { survey, names } = options;
  if (!hasComponent(file) || survey.files.read(file.path) !== file.source) return migrateAnew(file, options);
  const choice = transforms.map(({ name }) => Number(names.includes(name))).join('');
  return survey.once(`migrated:${choice}:${file.path}`, () => migrateAnew(file, options));
}

function namesBefore(transform: string, names: readonly string[]): string[] {
  const all = transforms.map(({ name }) => name);
  return all.slice(0, all.indexOf(transform)).filter((name) => names.includes(name));
}

/** V8 puts a function that is assigned where it is written in its old space, from where it would keep a whole tree alive. */
function outcomesUnder({ survey, names }: PipelineOptions): Unit['outcomeOf'] {
  return (path, before) => outcomeOf(path, { survey, names: before ? namesBefore(before, names) : names });
}

function outcomeOf(path: string, options: PipelineOptions): TextFile | undefined {
  const { survey } = options;
  const source = survey.read(path);
  const file = source === undefined ? undefined : survey.once(`text:${path}`, () => ({ path, source }));
  if (!file || !survey.isSelected(path)) return file;
  const result = survey.apart(undefined, () => migrateFile(file, options));
  survey.dependOn(result.dependencies);
  return result.output ?? file;
}

function migrateAnew(file: TextFile, given: PipelineOptions): FileResult {
  given.survey.track();
  const options = forFile(file, given);
  const chosen = transforms.filter(({ name }) => options.names.includes(name));
  try {
    const hasWork =
      hasComponent(file) || hasDirectives(file)
        ? chosen.length > 0
        : chosen.some((transform) => wants(transform, file, options.survey));
    if (!hasWork) return { ...unchanged(file), dependencies: given.survey.consultedSoFar() };
    const job = openFile(file, given);
    job.transform();
    return job.print();
  } catch (error) {
    return { ...failure(file, error), dependencies: options.survey.consultedSoFar() };
  }
}
