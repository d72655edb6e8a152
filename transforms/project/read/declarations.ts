// The declaration files that the two unplugins generate list what they import, whatever their options were.
import { posix } from 'node:path';
import type { ProjectFiles } from '../../types';
import type { AutoImport } from '../setup-types';
import { isString, projectPath } from '../source/evaluate';

const VALUE = /^\s*(?:const )?['"]?([\w$]+)['"]?: typeof import\(['"](.+?)['"]\)(?:\[['"](.+?)['"]\]|\.([\w$]+))?/gm;
const TYPES = /export type \{([^}]*)\} from ['"](.+?)['"]/g;

export function declarationPath({ dts }: Record<string, unknown>, usualName: string, webRoot: string): string {
  return projectPath(isString(dts) ? dts : usualName, webRoot);
}

/** Entries for files that no longer exist are left out, as the plugins never prune them. */
export function declaredImports(files: ProjectFiles, path: string): [string, AutoImport][] {
  const text = files.read(path) ?? '';
  const entries: [string, AutoImport][] = [];
  for (const [, name, from, quoted, dotted] of text.matchAll(VALUE)) {
    entries.push([name, { from, imported: quoted ?? dotted ?? '*' }]);
  }
  for (const [, names, from] of text.matchAll(TYPES)) {
    for (const [, imported, local] of names.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)) {
      entries.unshift([local ?? imported, { from, imported, type: true }]);
    }
  }
  return entries.flatMap(([name, entry]): [string, AutoImport][] => {
    if (!entry.from.startsWith('.')) return [[name, entry]];
    const stem = posix.join(posix.dirname(path), entry.from);
    const target = files.paths.find(
      (known) => known.startsWith(stem) && /^((\/index)?\.\w+)?$/.test(known.slice(stem.length)),
    );
    return target ? [[name, { ...entry, from: `./${target}` }]] : [];
  });
}
