import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { publish, root } from './files.mjs';

const entries = { cli: 'runner/cli/main.ts', worker: 'runner/pool/worker.ts', index: 'runner/index.ts' };

export async function buildCommand() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => fs.existsSync(path.join(root, file)))),
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
    write: false,
    logLevel: 'warning',
  });
  for (const file of outputFiles) publish(file.path, file.contents);
}
