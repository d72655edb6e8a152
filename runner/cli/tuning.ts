import v8 from 'node:v8';

const MANY_FILES = 200;

/**
 * The transforms are much code, and little of it is hot. V8's optimising compiler shares its cores with the workers,
 * and by default spends more on that code than it saves. The flags are set late, since they make V8 reject the
 * bundle's code cache.
 */
export function tuneCompiler(done: number, total: number): void {
  if (done !== 1 || total <= MANY_FILES) return;
  v8.setFlagsFromString('--no-turbo-inlining');
  // Later versions count calls instead, and complain of a flag that they do not know.
  if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString('--interrupt-budget=700000');
}
