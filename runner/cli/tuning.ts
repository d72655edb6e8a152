import v8 from 'node:v8';

const MANY_FILES = 200;

/**
 * The transforms are much code, and little of it is hot. Inlining it costs V8's compiler more than it saves, and the
 * compiler shares its cores with the workers. The flag is set late, since it makes V8 reject the bundle's code cache.
 */
export function tuneCompiler(done: number, total: number): void {
  if (done === 1 && total > MANY_FILES) v8.setFlagsFromString('--no-turbo-inlining');
}
