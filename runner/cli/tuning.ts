// V8's settings for large jobs. They are set once the first file is done, since they make V8 reject the bundle's code cache.
import v8 from 'node:v8';

const MANY_FILES = 200;
const VERY_MANY_FILES = 5000;

export function tuneEngine(done: number, total: number): void {
  if (done !== 1 || total <= MANY_FILES) return;
  // The transforms are much code, and little of it is hot. The optimising compiler shares its cores with the workers,
  // and by default spends more on that code than it saves.
  v8.setFlagsFromString('--no-turbo-inlining');
  // Later versions count calls instead, and complain of a flag that they do not know.
  if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString('--interrupt-budget=700000');
  // By default a heap may grow to four times what is alive in it, and the plan of such a job is large.
  if (total > VERY_MANY_FILES) v8.setFlagsFromString('--heap-growing-percent=60');
}
