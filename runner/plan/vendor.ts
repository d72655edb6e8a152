// The runtime is not on npm, so its tarball goes into the migrated package.
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../digest';
import { UsageError } from '../errors';
import { builtFile, runtimeVersion } from '../installation';
import { entryAt, relativePath } from '../paths';
import type { Change } from './change';
import { linkGuard } from './targets';

export interface RuntimeDependency {
  /** The value in package.json. */
  spec: string;
  /** What must be written for that value to work. */
  changes(): Change[];
}

export function runtimeDependency(root: string, folder: string, given?: string): RuntimeDependency {
  if (given) return { spec: specOf(given, path.join(root, folder)), changes: () => [] };
  const bytes = fs.readFileSync(builtFile('runtime.tgz'));
  const at = (name: string) => path.join(root, folder, name);
  const holdsOther = (name: string) => {
    const entry = entryAt(at(name));
    return entry && !(entry.isFile() && fs.readFileSync(at(name)).equals(bytes));
  };
  const stem = `vendor/vueshift-runtime-${runtimeVersion}`;
  const name = holdsOther(`${stem}.tgz`) ? `${stem}-${digest(bytes).slice(0, 8)}.tgz` : `${stem}.tgz`;
  const file = path.posix.join(folder, name);

  function changes(): Change[] {
    if (linkGuard(root)(file) || holdsOther(name) || entryAt(at('vendor'))?.isFile()) {
      throw new UsageError(
        `Cannot put the runtime at ${file}: a link or a file is in the way. Move it, or use --runtime.`,
      );
    }
    return entryAt(at(name)) ? [] : [{ after: { path: file, bytes } }];
  }
  return { spec: `file:${name}`, changes };
}

/** A local path is absolute by now. Anything else is for the package manager to read. */
const specOf = (given: string, packageFolder: string): string =>
  path.isAbsolute(given) ? `file:${relativePath(packageFolder, given)}` : given;
