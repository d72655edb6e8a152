// The facts that cross files. Each question is answered on demand, and noted as a dependency of the file that asked.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Program } from '@babel/types';
import { usedLibraries } from '../bridge/libraries';
import { readSetup, type ProjectSetup } from '../project/setup';
import { readBlocks, syntaxOfBlocks } from '../sfc/blocks';
import type { Node } from '../shared/ast/nodes';
import { parseModule, syntaxOf } from '../shared/ast/parse';
import { lookup } from '../shared/ast/scope';
import type { ImportedName } from '../shared/imports';
import type { ProjectFiles } from '../types';
import { indexCallers, type Caller } from './callers';
import type { FileFacts } from './facts';
import { projectInstanceFacts, type InstanceFacts } from './instances';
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

export class Survey {
  readonly files: ProjectFiles;
  readonly facts: Record<string, FileFacts>;
  readonly setup: ProjectSetup;
  /** Keys for `fingerprint`. The pipeline empties it before each file. */
  readonly consulted = new Set<string>();
  private readonly paths: Set<string>;
  private readonly selected: Set<string>;
  private readonly modules = new Map<string, Program | undefined>();
  private readonly memo = new Map<string, { value: unknown; consulted: string[] }>();

  constructor({ files, facts, selected, setup }: SurveyInput) {
    this.files = files;
    this.facts = facts;
    this.setup = setup;
    this.paths = new Set(files.paths);
    this.selected = new Set(selected);
  }

  /** Works something out once for the whole project. Whatever that consulted, each later asker has too. */
  once<Value>(key: string, compute: () => Value): Value {
    if (!this.memo.has(key)) {
      const before = [...this.consulted];
      this.consulted.clear();
      this.memo.set(key, { value: compute(), consulted: [...this.consulted] });
      for (const name of before) this.consulted.add(name);
    }
    const { value, consulted } = this.memo.get(key)!;
    for (const name of consulted) this.consulted.add(name);
    return value as Value;
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  read(path: string): string | undefined {
    this.consulted.add(`file:${path}`);
    return this.files.read(path);
  }

  factsOf(path: string | undefined): FileFacts | undefined {
    if (path !== undefined) this.consulted.add(`file:${path}`);
    return path === undefined ? undefined : this.facts[path];
  }

  /** The project's file that a specifier means. `./Foo.vue` also finds what it has already become. */
  resolve(specifier: string, from: string): string | undefined {
    const path = spelledPath(specifier.replace(/\?.*/, ''), from, this.setup);
    return path === undefined
      ? undefined
      : this.once(`resolve:${path}`, () => findModule(path, (known) => this.paths.has(known)));
  }

  /** Like `resolve`, but goes on into installed packages. */
  resolveTypes(specifier: string, from: string): string | undefined {
    const path = spelledPath(specifier, from, this.setup);
    if (path === undefined) return this.once(`types:${specifier}`, () => findPackageTypes(specifier, this.files));
    return this.resolve(specifier, from) ?? findDeclarations(path, this.files);
  }

  /** Where a file stands after this run. */
  outputPath(path: string): string {
    if (!this.selected.has(path) || !path.endsWith('.vue')) return path;
    return this.once(`output:${path}`, () => {
      const source = this.read(path) ?? '';
      const hasScript = /^\s*<script\b/m.test(source) || /<\/script>/.test(source);
      const isTyped = hasScript
        ? /<script\b(?:"[^"]*"|'[^']*'|[^>])*?\s(lang=["']?tsx?\b|src=["'][^"']+\.tsx?["'])/.test(source)
        : this.setup.typescript;
      const stem = path.slice(0, -'.vue'.length);
      return `${stem}${this.takenStems().has(stem.toLowerCase()) ? '.component' : ''}${isTyped ? '.tsx' : '.jsx'}`;
    });
  }

  /** What an import without an extension already means. */
  private takenStems(): Set<string> {
    return this.once('stems', () => {
      const modules = this.files.paths.filter((path) => /\.([cm]?[jt]sx?|json)$/.test(path));
      const stems = modules.map((path) => path.replace(/(\.d)?\.\w+$/, '').toLowerCase());
      return new Set([...stems, ...stems.filter((stem) => stem.endsWith('/index')).map(posix.dirname)]);
    });
  }

  /** Another file's code, to read and never to edit. Of a `.vue` file, its scripts. */
  module(path: string): Program | undefined {
    this.consulted.add(`file:${path}`);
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
    const ambient = this.once('ambient', () => this.files.paths.filter((path) => path.endsWith('.d.ts')));
    const declares = new RegExp(`\\b(interface|type)\\s+${name.replaceAll('$', '\\$')}\\b`);
    const path = this.once(`global:${name}`, () =>
      ambient.find((candidate) => declares.test(this.read(candidate) ?? '')),
    );
    const program = path ? this.module(path) : undefined;
    const scopes = program?.body.flatMap((item) =>
      item.type === 'TSModuleDeclaration' && item.kind === 'global' ? [item.body] : [],
    );
    return program && lookup(name, scopes![0] ?? program, 'types')?.declaration;
  }

  callersOf(path: string): Caller[] {
    this.consulted.add(`callers:${path}`);
    return this.once('callers', () => indexCallers(this)).get(path) ?? [];
  }

  /** The import behind a global component or directive, if it is registered exactly once and plainly. */
  globalImport(kind: Registration['kind'], name: string): (ImportedName & { importer: string }) | undefined {
    const found = this.wholeProject().registrations.filter((entry) => entry.kind === kind && entry.name === name);
    return found.length === 1 && found[0].value ? { ...found[0].value, importer: found[0].importer } : undefined;
  }

  wholeProject(): {
    registrations: (Registration & { importer: string })[];
    matchesComponentNames: boolean;
    instances: InstanceFacts;
  } {
    this.consulted.add('project');
    return this.once('project', () => ({
      registrations: Object.entries(this.facts).flatMap(([importer, facts]) =>
        facts.registrations.map((entry) => ({ ...entry, importer })),
      ),
      instances: projectInstanceFacts(this),
      matchesComponentNames: Object.values(this.facts).some(({ tags }) =>
        tags.some(({ tag, passes }) => tag === 'KeepAlive' && passes.some((name) => name !== 'max')),
      ),
    }));
  }

  /** Changes whenever the answer to the question behind a key may. */
  fingerprint(key: string): string {
    const [, kind, path] = /^(\w+):?(.*)$/s.exec(key)!;
    const answers: Record<string, () => unknown> = {
      file: () => this.files.read(path),
      callers: () => this.callersOf(path),
      libraries: () => usedLibraries(this),
      project: () => this.wholeProject(),
      layout: () => [this.files.paths, [...this.selected], this.setup],
    };
    return createHash('sha1')
      .update(JSON.stringify([answers[kind]?.()]))
      .digest('hex');
  }
}

export const createSurvey = (input: SurveyInput): Survey => new Survey(input);

/** Knows nothing, so every transform makes its safe choice. */
export function emptySurvey(): Survey {
  const files: ProjectFiles = { paths: [], read: () => undefined };
  return new Survey({ files, facts: {}, selected: [], setup: readSetup(files) });
}
