// Not every tag that starts with `v-` is in `vuetify/components`. One that the project brings from elsewhere, such as a
// component of Vuetify's labs or `v-chart`, is registered by the project too, and is found that way.
import type { AutoImport } from '../project/setup-types';
import { pascalCase } from '../shared/names';
import type { ProjectFiles } from '../types';

const VUETIFY = 'vuetify/components';
const IMPORT = /\bimport\s([^'";]+?)\sfrom\s*['"]([^'"]+)['"]/g;
const REGISTRATION = /\.component\(\s*['"]([\w-]+)['"]/g;
const IN_LABS = /^V(ColorInput|DateInput|FileUpload|IconBtn|MaskInput|Picker|Pie|PullToRefresh|StepperVertical|Video)/;

export function withoutForeignTags(files: ProjectFiles, tags: Record<string, AutoImport>): Record<string, AutoImport> {
  if (!Object.values(tags).some(({ from }) => from === VUETIFY)) return tags;
  const code = files.paths
    .filter((path) => /(?<!\.d)\.[jt]s$/.test(path))
    .map((path) => files.read(path))
    .join('\n');
  const foreign = new Set([
    ...[...code.matchAll(IMPORT)].flatMap(([, names, from]) => (from.startsWith(VUETIFY) ? [] : names.split(/\W+/))),
    ...[...code.matchAll(REGISTRATION)].map(([, name]) => pascalCase(name)),
  ]);
  const isForeign = (name: string): boolean =>
    foreign.has(name) || (code.includes('vuetify/labs') && IN_LABS.test(name));
  return Object.fromEntries(Object.entries(tags).filter(([name, { from }]) => from !== VUETIFY || !isForeign(name)));
}
