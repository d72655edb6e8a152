// What the runner and the transforms exchange. Paths are POSIX and relative to the project root.
// Text is decoded, has no byte-order mark and uses "\n"; the runner restores what the file had.
import type { Diagnostic } from './diagnostics';

export interface TextFile {
  path: string;
  source: string;
}

/** A read-only view of the project as it was before the run. */
export interface ProjectFiles {
  /** Every file that git does not ignore, sorted. */
  readonly paths: readonly string[];
  /** Also reads ignored files and `node_modules`, where they exist. */
  read(path: string): string | undefined;
}

export interface ComponentSummary {
  name: string;
  props: string[];
  emits: string[];
  slots: string[];
  /** Why the component still needs the runtime; empty for plain React. */
  runtimeReasons: string[];
}

export interface FileResult {
  path: string;
  status: 'changed' | 'unchanged' | 'failed';
  /** The new text, under a new path if the file is renamed. Only when changed. */
  output?: TextFile;
  /** New files beside it, such as stylesheets. */
  extraFiles: TextFile[];
  diagnostics: Diagnostic[];
  /** Transforms that changed the file. */
  applied: string[];
  /** Transforms that were not chosen and still have work here. */
  pending: string[];
  /** The bare specifiers that the resulting file imports, such as `react` or `@vueshift/runtime/router`. */
  packages: string[];
  component?: ComponentSummary;
  /** What the result depends on besides the file itself: keys for `Survey.fingerprint`. */
  dependencies: string[];
}

/** `from` without `to` deletes, `to` without `from` creates, and both edit or rename. */
export interface ProjectEdit {
  from?: string;
  to?: TextFile;
}
