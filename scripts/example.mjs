// Migrates a copy of the bundled example: `npm run example [-- FOLDER]`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from './build/files.mjs';

const [folder] = process.argv.slice(2);
const copy = folder
  ? path.resolve(process.env.INIT_CWD ?? '.', folder)
  : fs.mkdtempSync(path.join(os.tmpdir(), 'reading-list-'));
if (fs.existsSync(copy) && fs.readdirSync(copy).length) {
  console.error(`${copy} is not empty.`);
  process.exit(2);
}
fs.cpSync(path.join(root, 'examples/reading-list'), copy, { recursive: true });

// The copy is in no git repository, hence --force.
const args = [path.join(root, 'bin/vueshift.js'), copy, '--force', '--verbose'];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
