// The facts that cross files. Each question is answered on demand, and noted as a dependency of the file that asked.
import { createHash } from 'node:crypto';
import type { Program } from '@babel/types';
import { readSetup, type ProjectSetup } from '../project/setup';
import { readBlocks, syntaxOfBlocks } from '../sfc/blocks';
import type { Node } from '../shared/ast/nodes';
import { parseModule, syntaxOf } from '../shared/parse';
import { lookup } from '../shared/ast/scope';
import type { ImportedName } from '../shared/imports';
import type { ProjectFiles } from '../types';
import { indexCallers, type Caller } from './callers';
import type { FileFacts } from './facts';
import { projectInstanceFacts } from './instances';
import { outputPathOf } from './output-path';
import { answerers, question } from './questions';
import type { Registration } from './registrations';
import { findDeclarations, findModule, findPackageTypes, spelledPath } from './resolve';

export interface SurveyInput {
  files: ProjectFiles;
  facts: Record<string, FileFacts>;
  /** The files that this run migrates. */
  selected: readonly string[];
  setup: ProjectSetup;
}

const MAX_PARSED_MODULES = 300;

const resolved = question('resolve', (survey, path) => findModule(path, (known) => survey.has(known)));
const callers = question(
  'callers',
  (survey, path) => survey.once('callers', () => indexCallers(survey)).get(path) ?? [],
);
const output = question('output', outputPathOf);

const globalTypeFile = question('global-type', (survey, name) => {
  const ambient = survey.once('ambient', () => survey.files.paths.filter((path) => path.endsWith('.d.ts')));
  const declares = new RegExp(`\\b(interface|type)\\s+${name.replaceAll('$', '\\$')}\\b`);
  return ambient.find((candidate) => declares.test(survey.read(candidate) ?? ''));
});

const spellings = question('spellings', (survey, path) => {
  const counts = survey.once('spellings', () => {
    const found = new Map<string, number>();
    for (const known of survey.files.paths) found.set(known.toLowerCase(), (found.get(known.toLowerCase()) ?? 0) + 1);
    return found;
  });
  return counts.get(path.toLowerCase()) ?? 0;
});

const wholeProject = question('project', (survey) => ({
  registrations: Object.entries(survey.facts).flatMap(([importer, facts]) =>
    facts.registrations.map((entry) => ({ ...entry, importer })),
  ),
  instances: projectInstanceFacts(survey),
  matchesComponentNames: Object.values(survey.facts).some(({ tags }) =>
    tags.some(({ tag, passes }) => tag === 'KeepAlive' && passes.some((name) => name !== 'max')),
  ),
}));

export class Survey {
  /** Its `paths`, like `facts`, make the asker depend on the whole project. Read them inside a `question`. */
  readonly files: ProjectFiles;
  readonly setup: ProjectSetup;
  private consulted?: Set<string>;
  private readonly paths: Set<string>;
  private readonly selected: Set<string>;
  private readonly modules = new Map<string, Program | undefined>();
  private readonly answers = new Map<string, unknown>();
  private readonly memo = new Map<string, { value: unknown; consulted: Set<string> }>();

  constructor(private readonly input: SurveyInput) {
    const paths = (): readonly string[] => this.noting('paths:', input.files.paths);
    this.files = {
      get paths() {
        return paths();
      },
      read: (path) => this.read(path),
    };
    this.setup = input.setup;
    this.paths = new Set(input.files.paths);
    this.selected = new Set(input.selected);
  }

  get facts(): Record<string, FileFacts> {
    return this.noting('facts:', this.input.facts);
  }

  /** Starts a new list of what is consulted, as keys for `fingerprint`. */
  track(): void {
    this.consulted = new Set();
  }

  consultedSoFar(): string[] {
    return [...(this.consulted ?? [])];
  }

  private noting<Value>(key: string, value: Value): Value {
    this.consulted?.add(key);
    return value;
  }

  dependOn(keys: readonly string[]): void {
    for (const key of keys) this.consulted?.add(key);
  }

  apart<Value>(consulted: Set<string> | undefined, compute: () => Value): Value {
    const outer = this.consulted;
    this.consulted = consulted;
    try {
      return compute();
    } finally {
      this.consulted = outer;
    }
  }

  /** Only `question` calls this. */
  ask(key: string): unknown {
    if (!this.answers.has(key)) {
      const [name, subject] = splitKey(key);
      this.answers.set(
        key,
        this.apart(undefined, () => answerers.get(name)!(this, subject)),
      );
    }
    return this.noting(key, this.answers.get(key));
  }

  /** Works something out once for the whole project. Whatever that consulted, each later asker has too. */
  once<Value>(key: string, compute: () => Value): Value {
    if (!this.memo.has(key)) {
      const consulted = new Set<string>();
      this.memo.set(key, { value: this.apart(consulted, compute), consulted });
    }
    const { value, consulted } = this.memo.get(key)!;
    if (this.consulted) for (const name of consulted) this.consulted.add(name);
    return value as Value;
  }

  has(path: string): boolean {
    return this.noting(`has:${path}`, this.paths.has(path));
  }

  /** How many of the project's paths are this one, in any letter case. */
  spellings(path: string): number {
    return spellings(this, path);
  }

  isSelected(path: string): boolean {
    return this.noting(`selected:${path}`, this.selected.has(path));
  }

  read(path: string): string | undefined {
    return this.noting(`file:${path}`, this.input.files.read(path));
  }

  factsOf(path: string | undefined): FileFacts | undefined {
    return path === undefined ? undefined : this.noting(`facts:${path}`, this.input.facts[path]);
  }

  /** The project's file that a specifier means. `./Foo.vue` also finds what it has already become. */
  resolve(specifier: string, from: string): string | undefined {
    const path = spelledPath(specifier.replace(/\?.*/, ''), from, this.setup);
    return path === undefined ? undefined : resolved(this, path);
  }

  /** Like `resolve`, but goes on into installed packages. */
  resolveTypes(specifier: string, from: string): string | undefined {
    const path = spelledPath(specifier, from, this.setup);
    if (path === undefined) return this.once(`types:${specifier}`, () => findPackageTypes(specifier, this.files));
    return this.resolve(specifier, from) ?? findDeclarations(path, this.files);
  }

  /** Where a file stands after this run. */
  outputPath(path: string): string {
    return path.endsWith('.vue') ? output(this, path) : path;
  }

  /** Another file's code, to read and never to edit. Of a `.vue` file, its scripts. */
  module(path: string): Program | undefined {
    this.consulted?.add(`file:${path}`);
    if (!this.modules.has(path)) {
      if (this.modules.size >= MAX_PARSED_MODULES) this.modules.delete(this.modules.keys().next().value!);
      this.modules.set(path, this.parse(path));
    }
    return this.modules.get(path);
  }

  private parse(path: string): Program | undefined {
    const source = /\.(vue|[cm]?[jt]sx?)$/.test(path) ? this.files.read(path) : undefined;
    if (source === undefined) return undefined;
    try {
      const blocks = path.endsWith('.vue') ? readBlocks({ path, source }, this.setup) : undefined;
      const code = blocks ? `${blocks.script?.content ?? ''}\n;${blocks.setup?.content ?? ''}` : source;
      const { program } = parseModule(code, blocks ? syntaxOfBlocks(blocks) : syntaxOf(path), { isFragment: true });
      return Object.assign(program, { sourceFile: path, autoImports: this.setup.autoImports });
    } catch {
      // That file is reported when its own turn comes.
      return undefined;
    }
  }

  /** A type that one of the project's declaration files makes global. */
  globalType(name: string): Node | undefined {
    const path = globalTypeFile(this, name);
    const program = path ? this.module(path) : undefined;
    const scopes = program?.body.flatMap((item) =>
      item.type === 'TSModuleDeclaration' && item.kind === 'global' ? [item.body] : [],
    );
    return program && lookup(name, scopes![0] ?? program, 'types')?.declaration;
  }

  callersOf(path: string): Caller[] {
    return callers(this, path);
  }

  /** The import behind a global component or directive, if it is registered exactly once and plainly. */
  globalImport(kind: Registration['kind'], name: string): (ImportedName & { importer: string }) | undefined {
    const found = this.wholeProject().registrations.filter((entry) => entry.kind === kind && entry.name === name);
    return found.length === 1 && found[0].value ? { ...found[0].value, importer: found[0].importer } : undefined;
  }

  wholeProject(): ReturnType<typeof wholeProject> {
    return wholeProject(this);
  }

  /** Changes whenever what stands behind a consulted key does. */
  fingerprint(key: string): string {
    const [name, path] = splitKey(key);
    const { files, facts } = this.input;
    const plain: Record<string, () => unknown> = {
      paths: () => files.paths,
      facts: () => (path ? facts[path] : facts),
      file: () => files.read(path),
      has: () => this.paths.has(path),
      selected: () => this.selected.has(path),
    };
    const answer = JSON.stringify([answerers.has(name) ? this.ask(key) : plain[name]()]);
    return answer.length < 40 ? answer : createHash('sha1').update(answer).digest('hex');
  }
}

function splitKey(key: string): [name: string, subject: string] {
  const colon = key.indexOf(':');
  return [key.slice(0, colon), key.slice(colon + 1)];
}

export const createSurvey = (input: SurveyInput): Survey => new Survey(input);

/** Knows nothing, so every transform makes its safe choice. */
export function emptySurvey(): Survey {
  const files: ProjectFiles = { paths: [], read: () => undefined };
  return new Survey({ files, facts: {}, selected: [], setup: readSetup(files) });
}
