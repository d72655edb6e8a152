// What a run did. This is the format of `--report FILE.json`, and what `migrate` returns.
import { diagnose, type Diagnostic, type DiagnosticCode } from '../../transforms/diagnostics';
import type { ComponentSummary } from '../../transforms/types';
import { version } from '../installation';

export interface FileReport {
  path: string;
  status: 'migrated' | 'created' | 'deleted' | 'failed';
  /** The path afterwards, where it differs. */
  output?: string;
  /** For a new file: the component that it was split from. */
  origin?: string;
  /** The transforms that changed the file. */
  applied: string[];
  /** The transforms that were not chosen and still have work in it. */
  pending: string[];
  component?: ComponentSummary;
}

export interface PackageReport {
  path: string;
  packageManager: string;
  /** Why `vue` stays installed: each package or kind of file that needs it, and where it is used. */
  keepsVue: { name: string; uses: string[] }[];
}

export interface ReportedDiagnostic extends Diagnostic {
  /** The original lines around the place. */
  frame?: string;
}

/** Paths are POSIX and start at the project's root. */
export interface Report {
  /** Of this format. It rises when a field changes its meaning or goes away. */
  version: 1;
  tool: string;
  mode: 'in-place' | 'dry' | 'build';
  totals: {
    migrated: number;
    needsReview: number;
    failed: number;
    components: number;
    /** Components that import nothing from the runtime. */
    plain: number;
    /** Sources whose result `build` did not have to work out again. */
    cached: number;
  };
  packages: PackageReport[];
  files: FileReport[];
  diagnostics: ReportedDiagnostic[];
}

type Findings = Pick<Report, 'mode' | 'packages' | 'files' | 'diagnostics'>;

export function createReport({ mode, packages, files, diagnostics }: Findings, cached: number): Report {
  const migrated = files.filter(({ status }) => status === 'migrated');
  const failed = new Set(files.filter(({ status }) => status === 'failed').map(({ path }) => path));
  const components = migrated.filter(({ component }) => component);
  const totals = {
    migrated: migrated.length,
    needsReview: new Set(diagnostics.map(({ file }) => file).filter((file) => !failed.has(file))).size,
    failed: failed.size,
    components: components.length,
    plain: components.filter(({ component, pending }) => !component!.runtimeReasons.length && !pending.length).length,
    cached,
  };
  return {
    version: 1,
    tool: `vueshift ${version}`,
    mode,
    totals,
    packages,
    files: files.toSorted((a, b) => compare(a.path, b.path)),
    diagnostics: diagnostics.toSorted((a, b) => compare(a.file, b.file) || a.line - b.line || a.column - b.column),
  };
}

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

export const withDiagnostics = (report: Report, added: Diagnostic[]): Report =>
  createReport({ ...report, diagnostics: [...report.diagnostics, ...added] }, report.totals.cached);

/** Each diagnostic's file now counts as failed. */
export function withFailures(report: Report, failures: Diagnostic[]): Report {
  const paths = new Set(failures.map(({ file }) => file));
  const files = [...report.files.filter(({ path }) => !paths.has(path)), ...[...paths].map(failedFile)];
  return withDiagnostics({ ...report, files }, failures);
}

export const failedFile = (path: string): FileReport => ({ path, status: 'failed', applied: [], pending: [] });

export function diagnosticAt(
  code: DiagnosticCode,
  message: string,
  { file, line = 1, column = 1 }: { file: string; line?: number; column?: number },
): Diagnostic {
  return { ...diagnose(code, message, { path: file, source: '' }), line, column };
}
