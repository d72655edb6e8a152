// Splits a repository into the packages that are migrated, each with its own survey and package.json.
import path from 'node:path';
import picomatch from 'picomatch';
import { isUnder } from '../paths';
import type { Listing } from './discover';
import type { Snapshot } from './files';

export interface Package {
  /** From the run's root; '' for the root itself. The other paths start here. */
  folder: string;
  paths: string[];
  /** The files that can hold components or imports. */
  sources: string[];
  /** The sources that this run is asked to migrate. */
  chosen: string[];
}

export interface Selection {
  targets: string[];
  exclude: string[];
}

const SOURCE = /\.(vue|[cm]?[jt]s|[jt]sx)$/;
const NOT_OURS = /(^|\/)(vueshift\.config\.\w+$|\.yarn\/|\.pnp\.)/;

export const isComponent = (file: string): boolean => file.endsWith('.vue');

export function findPackages(listing: Listing, snapshot: Snapshot, { targets, exclude }: Selection): Package[] {
  const manifestOf = (folder: string) => snapshot.view(folder, []).read('package.json') ?? '';
  const paths = [...listing.keys()];
  // A package.json that only sets "type" or "main" does not start a package.
  const nested = paths
    .filter((file) => file.endsWith('/package.json'))
    .map((file) => path.posix.dirname(file))
    .filter((folder) => /"(dev|peer)?dependencies"/i.test(manifestOf(folder)))
    .sort((a, b) => b.length - a.length);
  const packages = [...nested, ''].map((folder): Package => ({ folder, paths: [], sources: [], chosen: [] }));

  const isExcluded = excluder(exclude);
  for (const file of paths) {
    const owner = packages.find(({ folder }) => isUnder(folder, file))!;
    const local = owner.folder ? file.slice(owner.folder.length + 1) : file;
    owner.paths.push(local);
    if (!SOURCE.test(file) || NOT_OURS.test(file)) continue;
    owner.sources.push(local);
    if (targets.some((target) => isUnder(target, file)) && !isExcluded(file)) owner.chosen.push(local);
  }

  // The run that migrates the last components also finishes the entry, the router and the modules that they shared.
  for (const pkg of packages) {
    const at = (local: string) => path.posix.join(pkg.folder, local);
    const components = pkg.sources.filter(isComponent);
    if (components.length && components.length === pkg.chosen.filter(isComponent).length)
      pkg.chosen = pkg.sources.filter((local) => !isExcluded(at(local)));
  }

  const usesVue = ({ folder, sources }: Package) =>
    sources.some(isComponent) || /"(vue|@vueshift\/runtime)"\s*:/.test(manifestOf(folder));
  return packages
    .filter((candidate) => candidate.chosen.length && (usesVue(candidate) || packages.length === 1))
    .sort((a, b) => (a.folder < b.folder ? -1 : 1));
}

/** As in .gitignore: a pattern without a slash matches at any depth, and a folder stands for all that is in it. */
function excluder(patterns: string[]): (file: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const trimmed = pattern.replace(/\/$/, '');
    const glob = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    return [glob, `${glob}/**`];
  });
  return globs.length ? picomatch(globs, { dot: true }) : () => false;
}
