import type { FileResult } from '../../transforms/types';
import type { FileFacts } from '../../transforms/pipeline';

/** What one build leaves for the next, for one package. Plain JSON. */
export interface Memory {
  /** Of everything that all results depend on: the settings, the plugins' code, the project's set-up. */
  key: string;
  files: Record<string, { digest: string; facts: FileFacts; result?: FileResult }>;
  /** The value that each of the results' dependencies had. */
  fingerprints: Record<string, string>;
}
