// What the main thread and the workers say to each other.
import type { FileFacts } from '../../transforms/pipeline';
import type { ProjectSetup } from '../../transforms/project/setup';
import type { FileResult, TextFile } from '../../transforms/types';

/** The same for the whole run. */
export interface Recipe {
  root: string;
  /** Prettier's config is not looked for above this folder. */
  boundary: string;
  only: string[];
  skip: string[];
  transformFiles: string[];
  pluginFile?: string;
  format?: boolean;
}

/** What a worker builds its survey from. Facts come as JSON, which crosses threads faster than objects do. */
export interface Scene {
  folder: string;
  paths: string[];
  setup: ProjectSetup;
  facts: Record<string, FileFacts>;
  selected: string[];
}

export interface Answers {
  describe: FileFacts;
  migrate: FileResult;
}

export interface Task {
  kind: keyof Answers;
  file: TextFile;
}

export type Request = { scene: string } | { task: Task };
export type Reply = { ready: true } | { answer: Answers[keyof Answers] };

/** A task that ended without an answer. */
export class Lost {
  constructor(
    readonly code: 'timed-out' | 'worker-died',
    readonly message: string,
  ) {}

  static after = (seconds: number) => new Lost('timed-out', `The file took more than ${seconds} seconds.`);
}
