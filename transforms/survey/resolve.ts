// Import resolution, as Vite and TypeScript do it, from the list of files alone.
import { posix } from 'node:path';
import type { ProjectSetup } from '../project/setup-types';
import type { ProjectFiles } from '../types';

const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.vue', '.d.ts'];

/** The endings that `Foo.vue` may take. The first two keep it apart from a `Foo.ts` or a folder `Foo`. */
const MIGRATED_ENDINGS = ['.component.tsx', '.component.jsx', '.tsx', '.jsx'];

/** The path that a specifier spells, which need not exist. Nothing for a package. */
export function spelledPath(specifier: string, from: string, setup: ProjectSetup): string | undefined {
  if (/^\.\.?(\/|$)/.test(specifier)) return posix.join(posix.dirname(from), specifier);
  const alias = setup.aliases.find(({ find }) => specifier === find || specifier.startsWith(find.replace(/\/?$/, '/')));
  if (alias) return posix.join(alias.replacement, specifier.slice(alias.find.length));
  // No package is named `@`. Where no readable config says what it means, the convention is the best guess.
  if (specifier.startsWith('@/')) return posix.join('src', specifier.slice(2));
  return specifier.startsWith('/') ? posix.join(setup.webRoot || '.', specifier) : undefined;
}

export function findModule(path: string, exists: (path: string) => boolean): string | undefined {
  const stem = path.replace(/\/$/, '');
  const candidates = [
    [stem],
    stem.endsWith('.vue') ? MIGRATED_ENDINGS.map((ending) => stem.slice(0, -4) + ending) : [],
    /\.[cm]?jsx?$/.test(stem)
      ? ['.$1ts$2', '.tsx', '.d.$1ts'].map((ending) => stem.replace(/\.([cm]?)js(x?)$/, ending))
      : [],
    EXTENSIONS.map((extension) => stem + extension),
    EXTENSIONS.map((extension) => posix.join(stem, `index${extension}`)),
  ];
  return candidates.flat().find(exists);
}

/** The declarations of an installed package. */
export function findPackageTypes(specifier: string, files: ProjectFiles): string | undefined {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  // A package of a workspace has its dependencies further up.
  const folder = ['', '../', '../../', '../../../']
    .map((up) => `${up}node_modules/${name}`)
    .find((candidate) => files.read(`${candidate}/package.json`) !== undefined);
  if (!folder) return undefined;
  let manifest;
  try {
    manifest = JSON.parse(files.read(`${folder}/package.json`) ?? '');
  } catch {
    return undefined;
  }
  const exported = JSON.stringify(manifest.exports?.[`.${subpath}`] ?? '').match(/"types":"([^"]+)"/)?.[1];
  const entry = exported ?? (subpath || (manifest.types ?? manifest.typings ?? 'index'));
  return findDeclarations(posix.join(folder, entry), files);
}

export function findDeclarations(path: string, files: ProjectFiles): string | undefined {
  const stem = path.replace(/\.[cm]?js$/, '');
  const candidates = [/\.[cm]?ts$/.test(path) ? path : `${stem}.d.ts`, `${stem}.d.mts`, `${stem}/index.d.ts`];
  return candidates.find((candidate) => files.read(candidate) !== undefined);
}
