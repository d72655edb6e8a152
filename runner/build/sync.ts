// Brings the output folder in line with what it should hold, touching only files that we wrote.
import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../transforms/diagnostics';
import { ancestors, displayPath, entryAt, isInside, realPath } from '../paths';
import { diagnosticAt } from '../report/report';
import { LOCKFILES } from '../write/install';
import { replaceFile } from '../write/scratch';
import type { Output } from './outputs';
import type { Stamps } from './stamps';
import { readStored, STORE, writeStored } from './store';

const FORMAT = 'vueshift outputs 1';

/** For each file of ours, the digests that it may have: two while a build is replacing it. */
type Ledger = Record<string, string[]>;

export interface SyncResult {
  refused: Diagnostic[];
  notes: Diagnostic[];
  /** Files written or removed. */
  touched: number;
}

export async function syncOutputs(outDir: string, wanted: Map<string, Output>, stamps: Stamps): Promise<SyncResult> {
  const at = (file: string) => path.join(outDir, file);
  const ledgerFile = at(`${STORE}/outputs`);
  const stored = readStored<Ledger>(ledgerFile, FORMAT);
  // With a damaged ledger any file might be ours, so what is in the way is moved aside and not refused.
  const isLedgerLost = !stored && fs.existsSync(at(STORE));
  const ledger = new Map(Object.entries(stored ?? {}));
  const result: SyncResult = { refused: [], notes: [], touched: 0 };
  const leaves = new Map<string, boolean>();
  const isOutside = (file: string) => {
    const folder = path.dirname(at(file));
    return leaves.get(folder) ?? leaves.set(folder, !isInside(outDir, realPath(folder))).get(folder)!;
  };

  function moveAside(file: string, found: string): void {
    const backup = at(`${STORE}/replaced/${file}.${found.replace(/\W/g, '').slice(0, 8)}`);
    fs.mkdirSync(path.dirname(backup), { recursive: true });
    fs.renameSync(at(file), backup);
    result.notes.push(diagnosticAt('output-edited', `Its edited output is now ${displayPath(backup)}.`, { file }));
  }

  for (const [file, digests] of ledger) {
    if (wanted.has(file)) continue;
    ledger.delete(file);
    const found = isOutside(file) ? undefined : stamps.digestOf(file);
    delete stamps.table[file];
    if (found === undefined || entryAt(at(file))!.isDirectory()) continue;
    if (digests.includes(found)) fs.unlinkSync(at(file));
    else moveAside(file, found);
    removeEmptyFolders(outDir, path.dirname(at(file)));
    result.touched++;
  }

  const due = new Map<string, Output>();
  for (const [file, output] of wanted) {
    const entry = entryAt(at(file));
    const found = stamps.digestOf(file, entry);
    const ours = ledger.get(file);
    // An install in the output folder updates the lockfile there, and that is no hand edit.
    const isLockfile = LOCKFILES.includes(path.basename(file));
    if (isOutside(file)) {
      result.refused.push(diagnosticAt('linked-file', `${displayPath(at(file))} lies behind a link.`, { file }));
    } else if (found === output.digest && hasMode(entry!, output)) {
      ledger.set(file, [found]);
    } else if (found && found !== output.digest && (entry!.isDirectory() || !(ours || isLedgerLost))) {
      if (!isLockfile)
        result.refused.push(diagnosticAt('target-exists', `${displayPath(at(file))} is in the way.`, { file }));
    } else if (!(found && isLockfile && ours?.includes(output.digest))) {
      if (found && found !== output.digest && !ours?.includes(found) && !isLockfile) moveAside(file, found);
      ledger.set(file, [...(ours ?? []), output.digest]);
      due.set(file, output);
    }
  }

  const saveLedger = () => writeStored(ledgerFile, FORMAT, Object.fromEntries([...ledger].sort()));
  if (due.size) await saveLedger();
  for (const [file, output] of due) {
    await writeOutput(at(file), output);
    stamps.record(file, output.digest);
    ledger.set(file, [output.digest]);
    result.touched++;
  }
  if (result.touched || !stored) await saveLedger();
  return result;
}

const hasMode = (entry: fs.Stats, output: Output) =>
  'link' in output || output.mode === undefined || output.mode === (entry.mode & 0o777);

async function writeOutput(file: string, output: Output): Promise<void> {
  if (!('link' in output)) return replaceFile(file, output.read(), { mode: output.mode });
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.rmSync(file, { force: true });
  fs.symlinkSync(output.link, file);
}

function removeEmptyFolders(outDir: string, innermost: string): void {
  for (const folder of ancestors(innermost)) {
    if (folder === outDir || fs.readdirSync(folder).length) return;
    fs.rmdirSync(folder);
  }
}
