// The files that exist only while vueshift writes.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { digest } from '../digest';
import { entryAt } from '../paths';

export const JOURNAL = '.vueshift-journal';
const DRAFT = '.vueshift-draft';

export const isScratchFile = (file: string): boolean => file.endsWith(DRAFT) || file.endsWith(JOURNAL);

/** The same for every run, so that the next one replaces what a killed one left. Short, whatever the name's length. */
const draftOf = (file: string): string =>
  path.join(path.dirname(file), `.${digest(path.basename(file)).slice(0, 12)}${DRAFT}`);

interface ReplaceOptions {
  mode?: number;
  /** Wait for the disk, because nothing else holds this text. */
  durable?: boolean;
}

/** At every moment the path holds either the old bytes or all the new ones. A link there is replaced, not followed. */
export async function replaceFile(file: string, data: Buffer | string, options: ReplaceOptions = {}): Promise<void> {
  const draft = draftOf(file);
  try {
    const descriptor = createDraft(draft);
    try {
      fs.writeFileSync(descriptor, data);
      if (options.mode !== undefined) fs.fchmodSync(descriptor, options.mode);
      // The only slow step, and the only one that gains from running beside others.
      if (options.durable) await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw error;
  }
}

function createDraft(draft: string): number {
  if (!fs.existsSync(path.dirname(draft))) fs.mkdirSync(path.dirname(draft), { recursive: true });
  if (entryAt(draft)) fs.rmSync(draft);
  return fs.openSync(draft, 'wx');
}
