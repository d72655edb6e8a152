import type { Pool } from '../pool/pool';
import type { Listing } from '../project/discover';
import type { Snapshot } from '../project/files';
import type { Package } from '../project/packages';
import type { Converter } from './converter';
import type { Memory } from './memory';
import type { Workspace } from './workspace';

/** What the packages of one run share. */
export interface Session {
  root: string;
  listing: Listing;
  snapshot: Snapshot;
  workspace: Workspace;
  pool: Pool;
  converter: Converter;
  names: string[];
  runtime?: string;
  isBuild: boolean;
  /** What the last build left, by package folder. Without it, nothing is remembered either. */
  memories?: Record<string, Memory>;
  /** Of the settings that every result depends on. */
  key: string;
  /** Announces files of a package, and returns what to call when one is done. */
  progress(pkg: Package, files: number): () => void;
}
