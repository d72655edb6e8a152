import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../digest';
import { entryAt } from '../paths';

export type StampTable = Record<string, [stamp: string, digest: string]>;

/** A file this fresh may change again within the same tick of the file system's clock. */
const UNSETTLED_MS = 50;

export const linkDigest = (target: string): string => `link ${target}`;

/** Knows the digests of a folder's files, and reads only those whose size or times have changed. */
export class Stamps {
  readonly table: StampTable = {};

  constructor(
    private readonly folder: string,
    private readonly earlier: StampTable = {},
  ) {}

  /** Nothing for a file that does not exist. */
  digestOf(file: string, entry = entryAt(path.join(this.folder, file))): string | undefined {
    if (!entry) return undefined;
    const stamp = stampOf(entry);
    const [knownStamp, known] = this.table[file] ?? this.earlier[file] ?? [];
    const value = stamp === knownStamp ? known! : this.read(file, entry);
    this.table[file] = [stamp === knownStamp || Date.now() - entry.ctimeMs > UNSETTLED_MS ? stamp : '', value];
    return value;
  }

  /** For a file that has just been written. */
  record(file: string, value: string): void {
    this.table[file] = [stampOf(fs.lstatSync(path.join(this.folder, file))), value];
  }

  private read(file: string, entry: fs.Stats): string {
    const location = path.join(this.folder, file);
    if (entry.isSymbolicLink()) return linkDigest(fs.readlinkSync(location));
    try {
      return entry.isFile() ? digest(fs.readFileSync(location)) : 'not a file';
    } catch {
      return 'unreadable';
    }
  }
}

const stampOf = ({ size, mtimeMs, ctimeMs }: fs.Stats): string => `${size} ${mtimeMs} ${ctimeMs}`;
