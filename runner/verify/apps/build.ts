// Installs and builds a copy of the project with its own package manager.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { packageManagerOf, readManifest } from '../../../transforms/project/read/manifest';
import { CannotVerify } from '../config';

// The migration changed package.json, so the lock file may be behind it.
const INSTALL = {
  npm: ['install', '--no-audit', '--no-fund', '--include=dev'],
  pnpm: ['install', '--no-frozen-lockfile'],
  yarn: ['install'],
  bun: ['install'],
};
const ENVIRONMENT = { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false', HUSKY: '0' };
const SHOWN_LINES = 25;

interface Build {
  folder: string;
  /** Such as "the Vue app". */
  name: string;
  script: string;
  signal: AbortSignal;
}

/** Gives the folder of the built app. */
export async function buildApp({ folder, name, script, signal }: Build): Promise<string> {
  const read = (file: string): string | undefined =>
    fs.existsSync(path.join(folder, file)) ? fs.readFileSync(path.join(folder, file), 'utf8') : undefined;
  if (!/^[\w:.-]+$/.test(script) || !readManifest({ read }).scripts?.[script]) {
    throw new CannotVerify(
      `The package.json of ${name} has no "${script}" script. Name another with verify.buildScript.`,
    );
  }
  const manager = packageManagerOf({ read });
  await run(manager, INSTALL[manager], { folder, name, script, signal });
  const before = pagesIn(folder);
  await run(manager, ['run', script], { folder, name, script, signal });
  const [page] = [...pagesIn(folder)]
    .filter(([file, time]) => before.get(file) !== time)
    .map(([file]) => file)
    .sort((a, b) => a.length - b.length);
  if (!page)
    throw new CannotVerify(
      `Building ${name} wrote no index.html. Serve both apps, and pass --vue-url and --react-url.`,
    );
  return path.dirname(page);
}

/** Each index.html, with the time of its last change. */
function pagesIn(folder: string, pages = new Map<string, number>()): Map<string, number> {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== 'node_modules') pagesIn(file, pages);
    else if (entry.name === 'index.html') pages.set(file, fs.lstatSync(file).mtimeMs);
  }
  return pages;
}

function run(command: string, args: string[], { folder, name, signal }: Build): Promise<void> {
  return new Promise((resolve, reject) => {
    // On Windows the package managers are batch files. No argument here needs quoting.
    const shell = process.platform === 'win32';
    const child = spawn(command, args, {
      cwd: folder,
      env: { ...process.env, ...ENVIRONMENT },
      stdio: ['ignore', 'pipe', 'pipe'],
      shell,
      signal,
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output = (output + data).slice(-20_000)));
    child.on('error', (error) =>
      reject(new CannotVerify(`${name} uses ${command}, which could not be started: ${error.message}`)),
    );
    child.on('close', (status) => {
      if (status === 0) return resolve();
      const ending = stripVTControlCharacters(output).trim().split('\n').slice(-SHOWN_LINES).join('\n');
      reject(new CannotVerify(`\`${command} ${args.join(' ')}\` failed for ${name}:\n\n${ending}`));
    });
  });
}
