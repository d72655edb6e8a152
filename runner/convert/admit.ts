// Decides, before any parser runs, which sources may go on.
import path from 'node:path';
import type { Diagnostic } from '../../transforms/diagnostics';
import type { FileResult, TextFile } from '../../transforms/types';
import type { Listing } from '../project/discover';
import type { Snapshot } from '../project/files';
import { checkLimits } from '../project/limits';
import { isComponent } from '../project/packages';
import { diagnosticAt } from '../report/report';
import { failed, unchanged } from './results';

export interface Source extends TextFile {
  /** The outcome, where it is known without a parse. The text is then empty. */
  settled?: FileResult;
  /** Why the file may be read but not rewritten. */
  readOnly?: Diagnostic;
}

const MENTIONS_VUE = /['"](vue|vue-router|[^'"\n]{1,300}\.vue)['"]/;

export function admit(file: string, folder: string, snapshot: Snapshot, listing: Listing): Source {
  const location = path.posix.join(folder, file);
  const content = snapshot.load(location);
  const settle = (settled: FileResult) => ({ path: file, source: '', settled });
  const isLink = listing.get(location)!.isSymbolicLink();
  if (content instanceof Error) {
    const isBrokenLink = isLink && !isComponent(file);
    return settle(isBrokenLink ? unchanged(file) : failed(diagnosticAt('unreadable-file', content.message, { file })));
  }

  const problem = checkLimits(file, content);
  if (problem && (problem.code !== 'legacy-encoding' || isComponent(file))) {
    // A bundled library in the repository is none of our business, however large.
    return settle(isComponent(file) || MENTIONS_VUE.test(content.text) ? failed(problem) : unchanged(file));
  }
  const link = isLink ? diagnosticAt('linked-file', 'The file is a symbolic link.', { file }) : undefined;
  return { path: file, source: content.text, readOnly: problem ?? link };
}
