import fs from 'node:fs';
import path from 'node:path';

export const relativePath = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, '/');

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

/** For POSIX paths from one root, where the root itself is ''. */
export const isUnder = (folder: string, file: string): boolean =>
  folder === '' || file === folder || file.startsWith(`${folder}/`);

/** A folder, then each one above it. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Where a path leads once links are followed, whether or not its last parts exist. */
export function realPath(file: string): string {
  const existing = ancestors(file).find((candidate) => fs.existsSync(candidate))!;
  return path.join(fs.realpathSync.native(existing), path.relative(existing, file));
}

/** Nothing when there is no such entry, or a file stands where one of its folders would be. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Short and clickable in a terminal. */
export const displayPath = (file: string): string =>
  isInside(process.cwd(), file) ? relativePath(process.cwd(), file) || '.' : file;
