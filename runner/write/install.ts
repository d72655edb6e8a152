import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { askGit, isIgnored } from '../git';
import { ancestors, isInside, relativePath } from '../paths';
import type { PackageReport } from '../report/report';

export const LOCKFILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
];

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];

/** Inside a workspace, Yarn 1 finds a package's `file:` tarball only when it runs at the root. */
export function installFolder(folder: string, manager: string): string {
  const hasLock = (one: string): boolean => fs.existsSync(path.join(one, 'yarn.lock'));
  return (manager === 'yarn' && ancestors(folder).find(hasLock)) || folder;
}

/** Runs each package's manager. Returns the command that failed, if one did. */
export function install(root: string, packages: PackageReport[]): string | undefined {
  for (const { path: folder, packageManager } of packages) {
    if (!MANAGERS.includes(packageManager)) return `${packageManager} install`;
    const { status } = spawnSync(packageManager, ['install'], {
      cwd: installFolder(path.join(root, folder), packageManager),
      stdio: ['ignore', process.stderr, process.stderr],
      // In CI these managers refuse to update a lockfile, which is the point here.
      env: { ...process.env, npm_config_frozen_lockfile: 'false', YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' },
      shell: process.platform === 'win32',
    });
    if (status !== 0) return `${packageManager} install`;
  }
  return undefined;
}

/** The lockfiles that an install may have changed, and that git does not ignore. */
export function lockfilesOf(root: string, packages: PackageReport[]): string[] {
  const top = askGit(root, ['rev-parse', '--show-toplevel']) ?? root;
  const folders = new Set(packages.flatMap(({ path: folder }) => ancestors(path.join(root, folder))));
  return [...folders]
    .filter((folder) => isInside(top, folder))
    .flatMap((folder) => LOCKFILES.map((name) => path.join(folder, name)))
    .filter((file) => fs.existsSync(file) && !isIgnored(path.dirname(file), path.basename(file)))
    .map((file) => relativePath(root, file));
}
