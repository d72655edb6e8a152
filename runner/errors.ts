import leven from 'leven';

/** Wrong usage or a failed precondition. Nothing has been written. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Writing stopped midway, and nothing is lost. */
export class WriteError extends Error {
  override name = 'WriteError';
}

export const messageOf = (error: unknown): string => (error as Error | undefined)?.message ?? String(error);

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A sentence to append to an error, or nothing when no known name is close. */
export function suggestion(given: string, known: readonly string[]): string {
  const distance = (name: string) => leven(given.toLowerCase(), name.toLowerCase());
  const [nearest] = known.toSorted((a, b) => distance(a) - distance(b));
  return nearest && distance(nearest) <= Math.max(2, given.length / 2) ? ` Did you mean "${nearest}"?` : '';
}
