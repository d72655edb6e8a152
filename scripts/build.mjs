// Builds the command into dist/, and the runtime into runtime/dist/ and dist/runtime.tgz.
import { buildCommand } from './build/command.mjs';
import { buildRuntime } from './build/runtime.mjs';

for (const outcome of await Promise.allSettled([buildCommand(), buildRuntime()])) {
  if (outcome.status === 'fulfilled') continue;
  // esbuild has printed its own errors, with code frames.
  if (!outcome.reason.errors) console.error(outcome.reason);
  process.exitCode = 1;
}
