// Lists the tests that mount Vue components.
import type { Project } from './Project';
import { importers } from './usage';
import { VUE_TEST_PACKAGE } from './vue-tools';

export function reportVueTests(project: Project): void {
  // Until the last component is migrated, such a test may well be for one that is still Vue's.
  const changed = new Set(project.input.results.flatMap(({ output }) => output?.path ?? []));
  for (const [specifier, paths] of importers(project)) {
    if (!VUE_TEST_PACKAGE.test(specifier)) continue;
    for (const path of paths.filter((test) => !project.hasVueFiles || changed.has(test))) {
      project.report('vue-test', `This test uses ${specifier}.`, path, specifier);
    }
  }
}
