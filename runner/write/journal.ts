// The whole plan, on disk before the first source is touched. While it exists, the run is unfinished.
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../digest';
import { messageOf, UsageError } from '../errors';
import { ancestors, displayPath, entryAt, isInside } from '../paths';
import type { Change } from '../plan/change';
import type { Location } from '../project/location';
import type { Report } from '../report/report';
import { JOURNAL, replaceFile } from './scratch';

const VERSION = 1;

export interface Step {
  remove?: { path: string; digest: string };
  write?: { path: string; base64: string; mode?: number };
}

export interface Journal {
  version: number;
  steps: Step[];
  report: Report;
  /** Git does not hold the sources, so each result must reach the disk before its source goes. */
  durable: boolean;
  /** The commit to build on, with --commit. */
  parent?: string;
  install: boolean;
}

export function stepOf({ before, after }: Change): Step {
  return {
    remove: before && { path: before.path, digest: digest(before.bytes) },
    write: after && { path: after.path, base64: after.bytes.toString('base64'), mode: after.mode },
  };
}

export async function openJournal(root: string, content: Omit<Journal, 'version'>): Promise<Journal> {
  const journal = { version: VERSION, ...content };
  try {
    await replaceFile(path.join(root, JOURNAL), JSON.stringify(journal), { durable: true, mode: 0o600 });
  } catch (error) {
    throw new UsageError(`Cannot write in ${displayPath(root)}, so nothing was changed. ${messageOf(error)}`);
  }
  return journal;
}

export const closeJournal = (root: string): void => fs.rmSync(path.join(root, JOURNAL));

/** The root of an unfinished run that covers this place. */
export function findInterruptedRun({ root, repository = root }: Location): string | undefined {
  return ancestors(root).find((folder) => isInside(repository, folder) && entryAt(path.join(folder, JOURNAL)));
}

export function readJournal(root: string): Journal {
  const file = path.join(root, JOURNAL);
  try {
    const journal: Journal = JSON.parse(fs.readFileSync(file, 'utf8'));
    if (journal.version !== VERSION) throw new Error('Another version of vueshift wrote it.');
    const paths = journal.steps.flatMap(({ remove, write }) => [remove?.path ?? [], write?.path ?? []].flat());
    const stray = paths.find((name) => !isInside(root, path.resolve(root, name)) || /(^|[\\/])\.git[\\/]/i.test(name));
    if (stray) throw new Error(`It names ${stray}, which is not part of the project.`);
    return journal;
  } catch (error) {
    throw new UsageError(
      `Cannot finish the interrupted run in ${displayPath(file)}. ${messageOf(error)}\n` +
        'Restore the project from git, delete that file and run vueshift again.',
    );
  }
}
