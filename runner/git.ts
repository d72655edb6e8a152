import { spawnSync } from 'node:child_process';

interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

// Hooks and file monitors are the repository's code, and a path is never a pattern.
const SAFE = ['-c', 'core.hooksPath=/dev/null', '-c', 'core.fsmonitor=false', '--no-optional-locks'];

export function git(cwd: string, args: string[], { input, env }: GitOptions = {}): string {
  const { error, status, stdout, stderr } = spawnSync('git', [...SAFE, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error || status !== 0) throw new Error(`git ${args[0]}: ${stderr?.trim() || error?.message}`);
  return stdout;
}

/** The trimmed output, or nothing when git fails or is not installed. */
export function askGit(cwd: string, args: string[]): string | undefined {
  try {
    return git(cwd, args).replace(/\n$/, '');
  } catch {
    return undefined;
  }
}

export const splitRecords = (output: string): string[] => output.split('\0').filter(Boolean);

export const isIgnored = (cwd: string, file: string): boolean =>
  askGit(cwd, ['check-ignore', '--quiet', '--', `./${file}`]) !== undefined;

/** The top of the work tree that holds a folder. A folder that git ignores is in no repository. */
export function repositoryOf(folder: string): string | undefined {
  const [top, prefix] = askGit(folder, ['rev-parse', '--show-toplevel', '--show-prefix'])?.split('\n') ?? [];
  return top && !(prefix && isIgnored(top, prefix.slice(0, -1))) ? top : undefined;
}

/** Changed and untracked files under a folder, relative to the top of the work tree. */
export function uncommittedFiles(folder: string): string[] {
  const status = git(folder, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal', '--', '.']);
  return splitRecords(status)
    .map((record) => record.slice('XY '.length))
    .filter((file) => !/(^|\/)node_modules\/?$/.test(file));
}
