import type { Diagnostic } from '../../transforms/diagnostics';
import type { FileResult, TextFile } from '../../transforms/types';

/** A step after printing. `folder` is the absolute path of the file's package. */
export type Finisher = (file: TextFile, result: FileResult, folder: string) => Promise<FileResult>;

export const unchanged = (path: string): FileResult => ({
  path,
  status: 'unchanged',
  extraFiles: [],
  diagnostics: [],
  applied: [],
  pending: [],
  packages: [],
  dependencies: [],
});

export const failed = (diagnostic: Diagnostic): FileResult => ({
  ...unchanged(diagnostic.file),
  status: 'failed',
  diagnostics: [diagnostic],
});

/** The result after a later step has had its turn on the printed code. */
export function withCode(result: FileResult, original: TextFile, code: string, step: string): FileResult {
  const current = result.output ?? original;
  if (code === current.source) return result;
  return {
    ...result,
    status: 'changed',
    output: { path: current.path, source: code },
    applied: [...result.applied, step],
  };
}
