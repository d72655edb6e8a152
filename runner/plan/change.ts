/** A file as it is read or will be written. Its path starts at the run's root. */
export interface FileState {
  path: string;
  bytes: Buffer;
  mode?: number;
}

/** `before` alone deletes, `after` alone creates, and both edit or rename. */
export interface Change {
  before?: FileState;
  after?: FileState;
  /** For a new file: the component that it was split from. */
  origin?: string;
}

export const pathOf = ({ before, after }: Change): string => (before ?? after)!.path;
