// --commit: first the renames alone, so that git follows each file's history, then the edits.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UsageError } from '../errors';
import { askGit, git, splitRecords } from '../git';
import { relativePath } from '../paths';
import type { Step } from './journal';

const RENAMES = 'Rename Vue files for the move to React\n\nTheir content is unchanged, so that history follows them.';
const EDITS = 'Migrate from Vue to React';

/** The commit that the new ones will follow. */
export function commitParent(repository: string | undefined): string {
  const head = repository && askGit(repository, ['rev-parse', '--verify', 'HEAD']);
  if (!head) throw new UsageError('--commit needs a git repository with at least one commit.');
  if (!['AUTHOR', 'COMMITTER'].every((role) => askGit(repository, ['var', `GIT_${role}_IDENT`]))) {
    throw new UsageError('--commit needs a name and an address: set user.name and user.email with `git config`.');
  }
  return head;
}

/** Both commits are built in an index of their own, and the branch moves once. Other staged work stays staged. */
export function commitSteps(root: string, steps: Step[], alsoChanged: string[], parent: string): void {
  const top = git(root, ['rev-parse', '--show-toplevel']).trimEnd();
  const fromTop = (file: string) => relativePath(top, path.join(root, file));
  const touched = [...steps.flatMap(({ remove, write }) => [remove?.path, write?.path]), ...alsoChanged];
  const paths = touched.flatMap((file) => (file ? `${fromTop(file)}\0` : [])).join('');
  const stage = (env?: Record<string, string>) =>
    git(top, ['update-index', '--add', '--remove', '-z', '--stdin'], { input: paths, env });

  // Otherwise an interrupted run had got this far already.
  if (askGit(top, ['rev-parse', 'HEAD']) === parent) {
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'vueshift-'));
    const env = { GIT_INDEX_FILE: path.join(scratch, 'index') };
    const sign = askGit(top, ['config', '--bool', 'commit.gpgSign']) === 'true' ? ['-S'] : [];
    const commit = (onto: string, message: string) => {
      const tree = git(top, ['write-tree'], { env }).trim();
      if (tree === askGit(top, ['rev-parse', `${onto}^{tree}`])) return onto;
      return git(top, ['commit-tree', ...sign, '-p', onto, '-m', message, tree]).trim();
    };
    try {
      git(top, ['read-tree', parent], { env });
      const renames = renameRecords(git(top, ['ls-files', '--stage', '-z'], { env }), steps, fromTop);
      git(top, ['update-index', '-z', '--index-info'], { input: renames, env });
      const renamed = commit(parent, RENAMES);
      stage(env);
      git(top, ['update-ref', '-m', 'vueshift', 'HEAD', commit(renamed, EDITS), parent]);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  stage();
}

/** Input for `update-index`: each tracked blob moves to its new path. Mode 0 removes an entry. */
function renameRecords(index: string, steps: Step[], fromTop: (file: string) => string): string {
  const entries = new Map(splitRecords(index).map((record) => [record.replace(/^[^\t]*\t/, ''), record.split(' ', 2)]));
  return steps
    .map(({ remove, write }) => {
      const entry = remove && write && remove.path !== write.path && entries.get(fromTop(remove.path));
      if (!entry) return '';
      const [mode, blob] = entry;
      return `0 ${blob}\t${fromTop(remove.path)}\0${mode} ${blob}\t${fromTop(write.path)}\0`;
    })
    .join('');
}
