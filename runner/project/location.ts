import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors';
import { repositoryOf } from '../git';
import { ancestors, displayPath, isInside, relativePath } from '../paths';

/** Where a run takes place. */
export interface Location {
  /** The nearest folder with a package.json that holds every target. Paths in plans and reports start here. */
  root: string;
  /** The top of git's work tree. */
  repository?: string;
  /** The files and folders that were asked for; '' is the whole root. */
  targets: string[];
}

export function locate(paths: string[]): Location {
  const targets = paths.map(existingPath);
  const folders = targets.map((target) => (fs.statSync(target).isDirectory() ? target : path.dirname(target)));
  const common = ancestors(folders[0]).find((folder) => folders.every((other) => isInside(folder, other)));
  if (!common) throw new UsageError('The paths have no folder in common.');
  const top = repositoryOf(common);
  const repository = top && path.resolve(top);
  const holdsManifest = (folder: string) => fs.existsSync(path.join(folder, 'package.json'));
  const candidates = ancestors(common).filter((folder) => !repository || isInside(repository, folder));
  const root = candidates.find(holdsManifest) ?? common;
  // An ignored folder of a project is not a project of its own: the repository around it still counts.
  const enclosing = repository ?? (root === common ? undefined : repositoryOf(root));
  return { root, repository: enclosing, targets: targets.map((target) => relativePath(root, target)) };
}

/** A link to a folder is followed. A link to a file stays one, and is reported as such. */
function existingPath(given: string): string {
  const file = path.resolve(given);
  if (!fs.existsSync(file)) throw new UsageError(`${displayPath(file)} does not exist.`);
  if (fs.statSync(file).isDirectory()) return fs.realpathSync.native(file);
  return path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
}
