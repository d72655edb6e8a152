// Builds the command into dist/, and the runtime into runtime/dist/ and dist/runtime.tgz.
// With --types, also the API's declarations, which take longer and which only the package needs.
import { buildApiTypes, buildCommand } from './build/command.mjs';
import { buildRuntime } from './build/runtime.mjs';

const steps = [buildCommand, buildRuntime, ...(process.argv.includes('--types') ? [buildApiTypes] : [])];

for (const outcome of await Promise.allSettled(steps.map((step) => step()))) {
  if (outcome.status === 'fulfilled') continue;
  // esbuild has printed its own errors, with code frames.
  if (!outcome.reason.errors) console.error(outcome.reason);
  process.exitCode = 1;
}
