// One component or script, in memory.
import type { File } from '@babel/types';
import type { Diagnostic } from '../transforms/diagnostics';
import { describeFile, failure, openFile, type Job } from '../transforms/pipeline';
import { readSetup } from '../transforms/project/setup';
import { createSurvey } from '../transforms/survey';
import type { ProjectFiles, TextFile } from '../transforms/types';
import { chooseTransforms } from './convert/names';
import { decode, encode, type Decoded } from './project/encoding';
import { checkLimits } from './project/limits';

export interface CompileOptions {
  /** Gives the language and the component's name. By default `Component.vue`. */
  filename?: string;
  /** Names from `vueshift list`. */
  only?: string[];
  skip?: string[];
}

export interface SourceDocument {
  /** Babel's tree, which may be changed in place. */
  readonly tree: File;
}

export interface CompileResult {
  filename: string;
  /** Undefined when the source could not be migrated. */
  code?: string;
  /** The stylesheets and custom blocks that go beside it. */
  files: TextFile[];
  diagnostics: Diagnostic[];
}

/** The source cannot be migrated. */
export class SourceError extends Error {
  override name = 'SourceError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`).join('\n'));
  }
}

const DEFAULT_NAME = 'Component.vue';
const opened = new WeakMap<SourceDocument, { job: Job; file: TextFile; original: Decoded }>();

export function parse(source: string, options: CompileOptions = {}): SourceDocument {
  const { filename = DEFAULT_NAME, only = [], skip = [] } = options;
  const names = chooseTransforms({ only, skip });
  const original = decode(Buffer.from(source));
  const file = { path: filename, source: original.text };
  const problem = checkLimits(filename, original);
  if (problem) throw new SourceError([problem]);

  const files: ProjectFiles = { paths: [filename], read: (path) => (path === filename ? file.source : undefined) };
  const facts = { [filename]: describeFile(file) };
  const survey = createSurvey({ files, facts, selected: [filename], setup: readSetup(files) });
  const job = explained(file, () => openFile(file, { survey, names }, { hasLines: true }));
  const document = { tree: job.tree };
  opened.set(document, { job, file, original });
  return document;
}

export function transform(document: SourceDocument): SourceDocument {
  const { job, file } = resume(document);
  explained(file, () => job.transform());
  return document;
}

export function generate(document: SourceDocument): CompileResult {
  const { job, file, original } = resume(document);
  const { status, output = file, extraFiles, diagnostics } = explained(file, () => job.print());
  if (status === 'failed') throw new SourceError(diagnostics);
  const textOf = ({ path, source }: TextFile) => encode(source, original, path === file.path).toString();
  const files = extraFiles.map((extra) => ({ path: extra.path, source: textOf(extra) }));
  return { filename: output.path, code: textOf(output), files, diagnostics };
}

export function compile(source: string, options: CompileOptions = {}): CompileResult {
  try {
    return generate(transform(parse(source, options)));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { filename: options.filename ?? DEFAULT_NAME, files: [], diagnostics: error.diagnostics };
  }
}

/** The caller may have edited the tree since the last step. */
function resume(document: SourceDocument) {
  const state = opened.get(document);
  if (!state) throw new TypeError('Expected a document from parse().');
  state.job.reread();
  return state;
}

function explained<T>(file: TextFile, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new SourceError(failure(file, error).diagnostics);
  }
}
