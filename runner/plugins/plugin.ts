import type { File } from '@babel/types';
import type { Report } from '../report/report';

type Awaitable<T> = T | Promise<T>;

/** What is known about a file, as it was before any transform. */
export interface FileContext {
  /** The path from the folder of its package.json. */
  readonly file: string;
  readonly source: string;
  readonly inputType: 'sfc' | 'script';
  readonly componentName?: string;
  /** The specifiers that it imports. */
  readonly imports: readonly string[];
  readonly props: readonly string[];
  readonly emits: readonly string[];
  readonly slots: readonly string[];
  /** The stylesheets that its style blocks became. */
  readonly styles: readonly { path: string; source: string }[];
  /** Adds a diagnostic that needs review, at a place in the original file. */
  report(message: string, place?: { line: number; column?: number }): void;
}

export interface RunContext {
  /** The folder that the report's paths start from. */
  readonly root: string;
  /** Adds a diagnostic that needs review. */
  report(message: string, place?: { file: string; line?: number; column?: number }): void;
}

/** Hooks run in the order of the plugins, and each is awaited. File hooks may run in any worker thread. */
export interface Plugin {
  name: string;
  /** The tree is JSX in which directives are still attributes. Change it in place. */
  afterParse?(tree: File, context: FileContext): Awaitable<void>;
  /** The tree is React. Change it in place. */
  afterTransform?(tree: File, context: FileContext): Awaitable<void>;
  /** Return a string to replace the code. */
  afterPrint?(code: string, context: FileContext): Awaitable<string | void>;
  /** Runs once, in the main thread, when the files have been written. */
  afterRun?(report: Report, context: RunContext): Awaitable<void>;
}

export const HOOKS = ['afterParse', 'afterTransform', 'afterPrint', 'afterRun'] as const;
