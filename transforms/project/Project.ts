// The project as it stands after the files were migrated, with the project transforms' edits on top.
import { diagnose, type Diagnostic, type DiagnosticCode } from '../diagnostics';
import type { FileResult, ProjectEdit, ProjectFiles } from '../types';
import { ownPaths } from './read/build-config';
import type { ProjectSetup } from './setup-types';
import { ConfigFile } from './source/ConfigFile';

export interface ProjectInput {
  files: ProjectFiles;
  setup: ProjectSetup;
  results: readonly FileResult[];
  facts: Record<string, { packages: readonly string[] }>;
  /** The transforms to run. */
  names: readonly string[];
  /** What package.json gives as the runtime's version. */
  runtimeSpec: string;
}

interface Draft {
  /** Its path before the run. */
  origin?: string;
  /** Nothing for a deleted file. */
  source?: string;
  isEdited: boolean;
}

export class Project implements ProjectFiles {
  readonly diagnostics: Diagnostic[] = [];
  readonly setup: ProjectSetup;
  /** New paths by old path. */
  readonly renames = new Map<string, string>();
  private readonly drafts = new Map<string, Draft>();
  private knownPaths?: string[];

  /** `ownResults` are those that the runner does not know of, so they count as edits. */
  constructor(
    readonly input: ProjectInput,
    ownResults: ReadonlySet<string> = new Set(),
  ) {
    this.setup = input.setup;
    for (const { path, output, extraFiles } of input.results) {
      if (output && output.path !== path) this.renames.set(path, output.path);
      if (output) this.drafts.set(output.path, { origin: path, source: output.source, isEdited: ownResults.has(path) });
      for (const extra of extraFiles) this.drafts.set(extra.path, { source: extra.source, isEdited: false });
    }
    for (const path of this.renames.keys()) {
      if (!this.drafts.has(path)) this.drafts.set(path, { isEdited: false });
    }
  }

  get paths(): string[] {
    const exists = (path: string): boolean => !this.drafts.has(path) || this.drafts.get(path)!.source !== undefined;
    return (this.knownPaths ??= ownPaths([...new Set([...this.input.files.paths, ...this.drafts.keys()])])
      .filter(exists)
      .sort());
  }

  /** Some components are not migrated yet, so Vue's tools have to stay. */
  get hasVueFiles(): boolean {
    return this.paths.some((path) => path.endsWith('.vue'));
  }

  matching(pattern: RegExp): string[] {
    return this.paths.filter((path) => pattern.test(path));
  }

  read(path: string): string | undefined {
    return this.drafts.has(path) ? this.drafts.get(path)!.source : this.input.files.read(path);
  }

  write(path: string, source: string): void {
    if (source !== this.read(path)) this.set(path, { origin: this.originOf(path), source, isEdited: true });
  }

  remove(path: string): void {
    if (this.paths.includes(path)) this.set(path, { origin: this.originOf(path), isEdited: true });
  }

  move(from: string, to: string, source: string): void {
    this.set(to, { origin: this.originOf(from), source, isEdited: true });
    this.set(from, { isEdited: false });
  }

  /** Does nothing for a file that is missing or does not parse. */
  edit(path: string, change: (file: ConfigFile) => void): void {
    const file = ConfigFile.open(path, this.read(path));
    if (!file) return;
    change(file);
    this.write(path, file.text);
  }

  /** `near` is text to look for in the original file, which gives the place. */
  report(code: DiagnosticCode, message: string, path: string, near = ''): void {
    const original = this.originOf(path) ?? path;
    const source = this.input.files.read(original) ?? '';
    if (this.diagnostics.some((known) => known.file === original && known.message === message)) return;
    this.diagnostics.push(diagnose(code, message, { path: original, source }, Math.max(0, source.indexOf(near))));
  }

  edits(): ProjectEdit[] {
    return [...this.drafts]
      .filter(([, { isEdited }]) => isEdited)
      .map(([path, { origin, source }]) => ({ from: origin, to: source === undefined ? undefined : { path, source } }));
  }

  private originOf(path: string): string | undefined {
    if (this.drafts.has(path)) return this.drafts.get(path)!.origin;
    return this.input.files.read(path) === undefined ? undefined : path;
  }

  private set(path: string, draft: Draft): void {
    if ((draft.source === undefined) === this.paths.includes(path)) this.knownPaths = undefined;
    this.drafts.set(path, draft);
  }
}
