import fs from 'node:fs';
import path from 'node:path';
import type { ProjectFiles } from '../../transforms/types';
import { decode, type Decoded } from './encoding';

export interface Content extends Decoded {
  bytes: Buffer;
}

/** Reads each file at most once, so that a whole run sees one state of it. */
export class Snapshot {
  private readonly contents = new Map<string, Content | Error>();
  hasSubstitutes = false;

  constructor(readonly root: string) {}

  load(file: string): Content | Error {
    let content = this.contents.get(file);
    if (!content) this.contents.set(file, (content = readContent(path.resolve(this.root, file))));
    return content;
  }

  /** Stands in for what is on disk. */
  substitute(file: string, content: Content): void {
    this.contents.set(file, content);
    this.hasSubstitutes = true;
  }

  /** Every path that was asked for, found or not. */
  get consulted(): string[] {
    return [...this.contents.keys()];
  }

  /** The view that the transforms get of the package in `folder`. */
  view(folder: string, paths: readonly string[]): ProjectFiles {
    const read = (file: string) => {
      const content = this.load(path.posix.join(folder, file));
      return content instanceof Error ? undefined : content.text;
    };
    return { paths, read };
  }
}

const MISSING = new Error('There is no such file.');

function readContent(file: string): Content | Error {
  try {
    // Resolving an import tries many names, and a thrown error costs far more than this look.
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return MISSING;
    const bytes = fs.readFileSync(file);
    return { bytes, ...decode(bytes) };
  } catch (error) {
    return error as Error;
  }
}
