import type { DiagnosticTable } from './kinds';

export const runDiagnostics = {
  'unreadable-file': {
    kind: 'invalid-input',
    summary: 'The file could not be read.',
    advice: 'Check its permissions and run vueshift again.',
  },
  'legacy-encoding': {
    kind: 'invalid-input',
    summary: 'The file is neither UTF-8 nor UTF-16, and its bytes do not say which code page it uses.',
    advice: 'Save it as UTF-8, for example with `iconv -f windows-1252 -t utf-8`, and run vueshift again.',
  },
  'file-too-large': {
    kind: 'not-supported',
    summary: 'The file is over the size limit.',
    advice: 'Move its data to a JSON or SVG file, or leave it out with `--ignore-pattern`.',
  },
  'nesting-too-deep': {
    kind: 'not-supported',
    summary: 'Tags, brackets or expressions are nested past the limit.',
    advice: 'Split the innermost part off into a component or a function.',
  },
  'timed-out': {
    kind: 'internal-fault',
    summary: 'A transform or a plugin did not finish this file in time. The file is left as it was.',
    advice: 'Check your own transforms and plugins first. On a slow machine, raise `timeout` in the config.',
  },
  'worker-died': {
    kind: 'internal-fault',
    summary: 'A worker thread ended while it held this file. The file is left as it was.',
    advice: 'Check your own transforms and plugins first; `--run-in-band` shows the fault directly.',
  },
  'target-exists': {
    kind: 'invalid-input',
    summary: 'The result would replace a file that vueshift did not write, or differ from it only in letter case.',
    advice: 'Rename or remove the other file and run vueshift again.',
  },
  'linked-file': {
    kind: 'not-supported',
    summary: 'The file is a symbolic link, or lies behind one that leaves the repository.',
    advice: 'Migrate the original where it lives, then point the link at the result.',
  },
  'changed-meanwhile': {
    kind: 'invalid-input',
    summary: 'The file changed after vueshift had read it, so it was not touched.',
    advice: 'Remove any result that stands beside it and run vueshift again.',
  },
  'runtime-ignored': {
    kind: 'needs-review',
    summary: "Git ignores the runtime's tarball, so a fresh clone could not install its dependencies.",
    advice: 'Add it with `git add --force`.',
  },
  'output-edited': {
    kind: 'needs-review',
    summary: 'A file in the output folder was edited by hand. It was moved aside, and the build went on.',
    advice: 'Make the edit in the source instead.',
  },
  'not-formatted': {
    kind: 'needs-review',
    summary: "Prettier's configuration could not be read without running it, or Prettier failed on the result.",
    advice: "Run the repository's own formatter afterwards.",
  },
  'transform-failed': {
    kind: 'invalid-input',
    summary: 'A transform given by its path threw, or returned code that does not parse. The file is left as it was.',
    advice: 'Fix the transform and run vueshift again.',
  },
  'plugin-failed': {
    kind: 'needs-review',
    summary: 'A plugin threw. The run went on without the rest of that hook.',
    advice: 'Fix the plugin, and check what it had changed before it threw.',
  },
  'plugin-report': {
    kind: 'needs-review',
    summary: 'A plugin, or a transform given by its path, reported something.',
    advice: 'Follow its message.',
  },
} satisfies DiagnosticTable;
