// Carries out a journal's steps. Each looks at the disk first, so the same code starts a run and finishes one.
import fs from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import { digest } from '../digest';
import { entryAt } from '../paths';
import { linkGuard } from '../plan/targets';
import type { Step } from './journal';
import { replaceFile } from './scratch';

const OPEN_FILES = 16;

type State = 'waiting' | 'written' | 'conflict';

/** The steps whose files are no longer as the plan found them. */
export function findConflicts(root: string, steps: Step[]): Step[] {
  const stateOf = inspector(root);
  return steps.filter((step) => stateOf(step) === 'conflict');
}

/** Returns the steps that it left out, because someone else changed their files. */
export async function applySteps(root: string, steps: Step[], durable: boolean): Promise<Step[]> {
  const stateOf = inspector(root);
  const conflicts = new Set<Step>();
  const limit = pLimit(OPEN_FILES);
  const failures: unknown[] = [];

  async function write(step: Step): Promise<void> {
    if (failures.length) return;
    const state = stateOf(step);
    if (state === 'conflict') conflicts.add(step);
    if (state !== 'waiting' || !step.write) return;
    const { path: file, base64, mode } = step.write;
    await replaceFile(path.join(root, file), Buffer.from(base64, 'base64'), { mode, durable });
  }
  await limit.map(steps, (step) => write(step).catch((error) => void failures.push(error)));
  if (failures.length) throw failures[0];

  // No source goes until every result is in place.
  for (const step of steps) {
    const { remove } = step;
    if (!remove || remove.path === step.write?.path || conflicts.has(step)) continue;
    const current = digestAt(path.join(root, remove.path));
    if (current === remove.digest) fs.unlinkSync(path.join(root, remove.path));
    else if (current !== undefined) conflicts.add(step);
  }
  return steps.filter((step) => conflicts.has(step));
}

function inspector(root: string): (step: Step) => State {
  const isLinked = linkGuard(root);
  return ({ remove, write }) => {
    if ([remove, write].some((file) => file && isLinked(file.path))) return 'conflict';
    const source = remove && digestAt(path.join(root, remove.path));
    if (!write) return source === undefined || source === remove?.digest ? 'waiting' : 'conflict';
    const isEdit = remove?.path === write.path;
    const target = isEdit ? source : digestAt(path.join(root, write.path));
    if (target && target === digest(Buffer.from(write.base64, 'base64'))) return 'written';
    return source === remove?.digest && (isEdit || target === undefined) ? 'waiting' : 'conflict';
  };
}

function digestAt(file: string): string | undefined {
  const entry = entryAt(file);
  return entry && (entry.isFile() ? digest(fs.readFileSync(file)) : 'not a file');
}
