import fs from 'node:fs';
import path from 'node:path';
import { entryAt, isInside, realPath } from '../paths';
import type { Listing } from '../project/discover';

/** What macOS and Windows take for one name. */
const fold = (name: string): string => name.normalize('NFC').toLowerCase();

/** Tells whether a new file may be written at a path. */
export class Targets {
  private readonly folders = new Map<string, Map<string, string>>();

  /** With a listing, only its files are in the way: a build does not copy ignored ones. */
  constructor(
    private readonly root: string,
    private readonly listing?: Listing,
  ) {}

  /** Reserves the path, or returns the path of what is in the way. */
  claim(file: string): string | undefined {
    const folder = path.posix.dirname(file);
    const names = this.namesIn(folder);
    const name = path.posix.basename(file);
    const taken = names.get(fold(name));
    if (taken !== undefined) return path.posix.join(folder, taken);
    names.set(fold(name), name);
    return undefined;
  }

  private namesIn(folder: string): Map<string, string> {
    let names = this.folders.get(folder);
    if (!names) {
      const location = path.join(this.root, folder);
      const entries = fs.existsSync(location) && fs.statSync(location).isDirectory() ? fs.readdirSync(location) : [];
      const present = entries.filter((name) => this.listing?.has(path.posix.join(folder, name)) ?? true);
      this.folders.set(folder, (names = new Map(present.map((name) => [fold(name), name]))));
    }
    return names;
  }
}

/** Tells whether writing at a path would replace a link, or pass through one that leaves the root. */
export function linkGuard(root: string): (file: string) => boolean {
  const leaves = new Map<string, boolean>();
  return (file) => {
    const location = path.resolve(root, file);
    const folder = path.dirname(location);
    if (!leaves.has(folder)) leaves.set(folder, !isInside(root, realPath(folder)));
    return leaves.get(folder)! || entryAt(location)?.isSymbolicLink() === true;
  };
}
