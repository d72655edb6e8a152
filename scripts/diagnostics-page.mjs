// Writes docs/diagnostics.md from the diagnostics' own table. With --check, fails if the page is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { root } from './build/files.mjs';

const KINDS = {
  'invalid-input': ['Invalid input', 'Something is wrong with the file or the project.'],
  'not-supported': ['Not supported', 'The input is valid, but vueshift cannot migrate it.'],
  'needs-review': ['Needs review', 'The file was migrated, and a person should look at this place.'],
  'internal-fault': ['Internal fault', 'vueshift, or code that you gave it, went wrong.'],
};

const { diagnosticTable } = await createJiti(root, { fsCache: false }).import(
  path.join(root, 'transforms/diagnostics/index.ts'),
);
const entries = Object.entries(diagnosticTable).sort(([a], [b]) => (a < b ? -1 : 1));

const sections = Object.entries(KINDS).flatMap(([kind, [title, meaning]]) => [
  `## ${title}`,
  meaning,
  ...entries
    .filter(([, entry]) => entry.kind === kind)
    .map(([code, { summary, advice }]) => `### \`${code}\`\n\n${summary} ${advice}`),
]);
const page = [
  '# Diagnostics',
  '<!-- Generated from transforms/diagnostics by `npm run docs`. -->',
  'Each diagnostic has a code, a place in the original file and advice. A file that fails stays byte for byte, and the\nrun exits with 1. A place that needs a person gets a `TODO(vueshift)` comment in the result.',
  ...sections,
].join('\n\n');

const file = path.join(root, 'docs/diagnostics.md');
if (!process.argv.includes('--check')) {
  fs.writeFileSync(file, `${page}\n`);
} else if (fs.readFileSync(file, 'utf8') !== `${page}\n`) {
  console.error('docs/diagnostics.md is out of date. Run `npm run docs`.');
  process.exitCode = 1;
}
