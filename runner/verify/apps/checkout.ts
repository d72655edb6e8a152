// Copies of the repository as it was and as it is. Nothing is written to the repository, not even under .git.

import fs from 'node:fs';
import path from 'node:path';
import { askGit, git, repositoryOf, splitRecords } from '../../git';
import { CannotVerify } from '../config';

const REACT_TOOLS = /"(@vueshift\/runtime|@vitejs\/plugin-react)"\s*:/;

export class Repository {
  readonly top: string;
  /** The project's folder within it. */
  readonly prefix: string;

  constructor(private readonly project: string) {
    const top = repositoryOf(project);
    if (!top)
      throw new CannotVerify(
        `${project} is not in a git repository. Serve both apps, and pass --vue-url and --react-url.`,
      );
    this.top = top;
    this.prefix = askGit(project, ['rev-parse', '--show-prefix']) ?? '';
  }

  commitOf(reference: string): string {
    const commit = askGit(this.top, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${reference}^{commit}`]);
    if (!commit) throw new CannotVerify(`There is no revision "${reference}" in this repository.`);
    return commit;
  }

  /** The newest commit that has components in `.vue` files, and nothing migrated yet. */
  lastVueCommit(): string {
    const changes = askGit(this.project, ['log', '--format=%P', '--topo-order', '--', 'package.json', '*.vue']) ?? '';
    const found = ['HEAD', ...changes.split(/\s+/).filter(Boolean)].find((commit) => {
      const manifest = askGit(this.project, ['show', `${commit}:./package.json`]);
      if (!manifest || REACT_TOOLS.test(manifest)) return false;
      return /(^|\0)[^.\0][^\0]*\.vue\0/.test(askGit(this.project, ['ls-tree', '-rz', '--name-only', commit]) ?? '');
    });
    if (!found) throw new CannotVerify('No revision with the Vue app was found. Name one with --base.');
    if (!REACT_TOOLS.test(fs.readFileSync(path.join(this.project, 'package.json'), 'utf8'))) {
      throw new CannotVerify('This project has not been migrated yet. Run vueshift first.');
    }
    return this.commitOf(found);
  }

  copyCommit(commit: string, target: string): void {
    const env = { GIT_INDEX_FILE: `${target}.index` };
    git(this.top, ['read-tree', '--no-sparse-checkout', commit], { env });
    git(this.top, ['checkout-index', '--all', `--prefix=${target}/`], { env });
    this.copyLocalSettings(target);
  }

  copyWorkingTree(target: string): void {
    for (const file of splitRecords(git(this.top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']))) {
      if (!/(^|\/)node_modules(\/|$)/.test(file)) this.copy(file, target);
    }
    // A rule such as `*.tgz` may hide the runtime from git.
    this.copy(`${this.prefix}vendor`, target);
    this.copyLocalSettings(target);
  }

  /** Git ignores these, and both builds need them. */
  private copyLocalSettings(target: string): void {
    for (const folder of new Set(['', this.prefix])) {
      const names = fs.readdirSync(path.join(this.top, folder), { withFileTypes: true });
      for (const entry of names)
        if (!entry.isDirectory() && /^\.env(\.|$)/.test(entry.name)) this.copy(folder + entry.name, target);
    }
  }

  private copy(file: string, target: string): void {
    const source = path.join(this.top, file);
    if (!fs.lstatSync(source, { throwIfNoEntry: false })) return;
    fs.cpSync(source, path.join(target, file), { recursive: true, force: false, verbatimSymlinks: true });
  }
}
