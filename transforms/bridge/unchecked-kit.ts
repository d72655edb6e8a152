// TypeScript knows an automatically imported tag only through a file of declarations. Where it saw none, the kit's props
// were never checked, and importing the kit by name must not make the build fail.
import { posix } from 'node:path';
import type { Project } from '../project/Project';
import { TSCONFIG, type TsConfig } from '../project/read/aliases';
import { parseJson } from '../project/source/json';
import { coveredBy } from '../project/tsconfig';
import { isBare } from '../survey/facts';
import { BRIDGE } from './names';

const DECLARATION = `// Vue's components were imported automatically, with no types. Delete this file to have their props checked.
import '${BRIDGE}'

declare module '${BRIDGE}' {
  interface TypeChecks {
    vueProps: false
  }
}
`;

function seesGlobalComponents({ input: { files } }: Project): boolean {
  const declarations = files.paths.filter(
    (path) => path.endsWith('.d.ts') && /\binterface GlobalComponents\b/.test(files.read(path) ?? ''),
  );
  return files.paths
    .filter((path) => TSCONFIG.test(path))
    .some((path) => {
      const text = files.read(path) ?? '';
      const fromThere = declarations.map((declaration) => posix.relative(posix.dirname(path), declaration));
      return /\/(global|volar)"/.test(text) || coveredBy(parseJson<TsConfig>(text) ?? {}, fromThere).length > 0;
    });
}

export function keepKitUnchecked(project: Project): void {
  const { typescript, autoComponents } = project.setup;
  if (!typescript || !Object.values(autoComponents).some(({ from }) => isBare(from))) return;
  const user = project.matching(/\.tsx$/).find((path) => /\bfromVue\(\w/.test(project.read(path) ?? ''));
  if (!user || seesGlobalComponents(project)) return;
  const path = posix.join(user.includes('/') ? user.split('/')[0] : '', 'vue-props.d.ts');
  if (project.read(path) === undefined) project.write(path, DECLARATION);
}
