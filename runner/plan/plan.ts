// Works out everything that a run would do, and writes nothing.
import path from 'node:path';
import type { Settings } from '../config/settings';
import type { Memory } from '../convert/memory';
import { Pool } from '../pool/pool';
import type { Recipe } from '../pool/protocol';
import type { Listing } from '../project/discover';
import type { Snapshot } from '../project/files';
import type { Package } from '../project/packages';
import type { Report } from '../report/report';
import type { Change } from './change';

export interface PlanInput {
  settings: Settings;
  mode: Report['mode'];
  listing: Listing;
  snapshot: Snapshot;
  packages: Package[];
  memories?: Record<string, Memory>;
  onProgress?(done: number, total: number): void;
}

export interface Plan {
  changes: Change[];
  report: Report;
  memories: Record<string, Memory>;
}

export async function createPlan(input: PlanInput): Promise<Plan> {
  const { settings, listing, packages, memories } = input;
  const { root, repository = root, only, skip, transformFiles, format, pluginSource } = settings;
  const recipe: Recipe = {
    root,
    boundary: repository,
    only,
    skip,
    transformFiles,
    format,
    pluginFile: pluginSource?.file,
  };
  const pool = new Pool(recipe, settings);
  try {
    // The workers load the transforms while this thread does.
    if (!Object.keys(memories ?? {}).length) {
      const sizes = packages.flatMap(({ folder, chosen }) =>
        chosen.map((file) => listing.get(path.posix.join(folder, file))!.size),
      );
      pool.prepare(
        sizes.length,
        sizes.reduce((sum, size) => sum + size, 0),
      );
    }
    const { planPackages } = await import('./packages');
    return await planPackages(input, recipe, pool);
  } finally {
    pool.close();
  }
}
