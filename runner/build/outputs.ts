// What the output folder should hold: the project's files, with the plan laid over them.
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../digest';
import { isInside } from '../paths';
import type { Change } from '../plan/change';
import type { Listing } from '../project/discover';
import { linkDigest, type Stamps } from './stamps';

export type Output = { digest: string } & ({ link: string } | { mode?: number; read(): Buffer });

export function wantedOutputs(root: string, listing: Listing, changes: Change[], inputs: Stamps): Map<string, Output> {
  const outputs = new Map<string, Output>();
  const replaced = new Set(changes.map(({ before }) => before?.path));
  for (const [file, entry] of listing) {
    if (replaced.has(file) || /^vueshift\.config\.\w+$/.test(file)) continue;
    const location = path.join(root, file);
    if (entry.isSymbolicLink()) {
      const text = fs.readlinkSync(location);
      const target = path.resolve(path.dirname(location), text);
      const link = isInside(root, target) ? text : target;
      outputs.set(file, { digest: linkDigest(link), link });
    } else {
      const read = () => fs.readFileSync(location);
      outputs.set(file, { digest: inputs.digestOf(file, entry)!, mode: entry.mode & 0o777, read });
    }
  }
  for (const { after } of changes) {
    if (after) outputs.set(after.path, { digest: digest(after.bytes), mode: after.mode, read: () => after.bytes });
  }
  return outputs;
}
