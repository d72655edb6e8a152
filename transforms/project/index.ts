// The transforms that work on the project as a whole, after its files are migrated.
// Each reads what it needs from the files, so that one command for each gives the same as one for all.
import { migrateImporters } from '../bridge/importers';
import type { Diagnostic } from '../diagnostics';
import type { ProjectEdit } from '../types';
import { migrateEslint } from './eslint';
import { migrateGlobs } from './globs';
import { migrateIndexHtml } from './index-html';
import { migratePackageJson } from './package-json';
import { Project, type ProjectInput } from './Project';
import { dependenciesOf, readManifest } from './read/manifest';
import { migrateShims } from './shims';
import { reportVueTests } from './tests';
import { migrateTsconfig } from './tsconfig';
import { RUNTIME, usesReact, vueReasons, type VueReason } from './usage';
import { migrateViteConfig } from './vite-config';
import { migrateVueCli } from './vue-cli';

const steps = [
  { name: 'vue-cli', summary: 'Moves a Vue CLI project to Vite.', run: migrateVueCli },
  { name: 'vite-config', summary: "Swaps Vue's build plugins for React's.", run: migrateViteConfig },
  { name: 'index-html', summary: 'Follows scripts that were renamed.', run: migrateIndexHtml },
  { name: 'shims', summary: 'Removes the type declarations for .vue files and automatic imports.', run: migrateShims },
  { name: 'tsconfig', summary: "Makes TypeScript check React's JSX.", run: migrateTsconfig },
  { name: 'globs', summary: 'Points the patterns of Tailwind and other tools at the new files.', run: migrateGlobs },
  { name: 'eslint', summary: "Replaces ESLint's Vue set-up.", run: migrateEslint },
  { name: 'tests', summary: 'Lists the tests that mount Vue components.', run: reportVueTests },
  { name: 'package-json', summary: 'Updates the dependencies and scripts.', run: migratePackageJson },
];

export const projectTransforms = steps.map(({ name, summary }) => ({ name, summary }));

export interface ProjectResult {
  edits: ProjectEdit[];
  diagnostics: Diagnostic[];
  needsRuntime: boolean;
  /** Why `vue` is still installed. */
  keepsVue: VueReason[];
}

export function migrateProject(input: ProjectInput): ProjectResult {
  const importers = migrateImporters(input);
  const isImporter = new Set(importers.map(({ path }) => path));
  const results = [...input.results.filter(({ path }) => !isImporter.has(path)), ...importers];
  const project = new Project({ ...input, results }, isImporter);
  const chosen = usesReact(project) ? steps.filter(({ name }) => input.names.includes(name)) : [];
  for (const { name, run } of chosen) {
    try {
      run(project);
    } catch (error) {
      project.report('internal-fault', `The ${name} transform failed: ${(error as Error).message}`, 'package.json');
    }
  }
  return {
    edits: project.edits(),
    diagnostics: project.diagnostics,
    needsRuntime: dependenciesOf(readManifest(project))[RUNTIME] === input.runtimeSpec,
    keepsVue: vueReasons(project),
  };
}
