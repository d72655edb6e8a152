import type fs from 'node:fs';
import path from 'node:path';
import { git, splitRecords } from '../git';
import { entryAt, isUnder } from '../paths';
import { isScratchFile } from '../write/scratch';
import type { Location } from './location';

/** Every file and link of a project that is not ignored, in sorted order. */
export type Listing = Map<string, fs.Stats>;

const NEVER = /(^|\/)(node_modules|\.git)(\/|$)/;

export async function discover({ root, repository }: Location, outputFolder?: string): Promise<Listing> {
  const paths = (repository ? listWithGit(root) : await listWithGlobby(root)).sort();
  // An earlier build's folder is no source, whatever this run's output is.
  const builds = paths.flatMap((file) => /^(.+)\/\.vueshift\//.exec(file)?.[1] ?? []);
  const skipped = [...new Set(outputFolder ? [outputFolder, ...builds] : builds)];
  const listing: Listing = new Map();
  for (const file of paths) {
    if (NEVER.test(file) || isScratchFile(file) || skipped.some((folder) => isUnder(folder, file))) continue;
    const entry = entryAt(path.join(root, file));
    if (entry?.isFile() || entry?.isSymbolicLink()) listing.set(file, entry);
  }
  return listing;
}

/** Git alone knows its global excludes, its submodules and the files tracked despite a pattern. */
function listWithGit(root: string): string[] {
  return splitRecords(
    git(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '-x', 'node_modules']),
  );
}

async function listWithGlobby(root: string): Promise<string[]> {
  const { globby } = await import('globby');
  return globby('**', {
    cwd: root,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    ignoreFiles: '**/.gitignore',
    ignore: ['**/node_modules', '**/.git'],
  });
}
