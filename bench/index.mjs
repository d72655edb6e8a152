// Runs both benchmarks, also when the first misses a goal.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

for (const half of ['codemod', 'app']) {
  const { status } = spawnSync(process.execPath, [path.join(import.meta.dirname, half, 'index.mjs')], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
