// Whether an import is a component that only Vue can render.
import { packageOf } from '../project/source/imports';
import type { Binding } from '../shared/ast/scope';
import { programOf } from '../shared/ast/scope';
import { importOfBinding, RUNTIME } from '../shared/imports';
import { follow } from '../shared/shapes/declarations';
import type { Unit } from '../shared/unit';
import { isBare } from '../survey/facts';
import { staysWithVue } from './staying';
import { TWIN_PACKAGES } from './twin-table';

/** Built-in components, and what build plugins make for whichever framework is set. */
const NOT_A_LIBRARY = new RegExp(`^(vue$|react($|-dom)|${RUNTIME}|virtual:)|\\.svg\\b`);

/** With `isInTemplate`, any package counts: what a template rendered has to be Vue's. */
export function isVueImport({ survey, origin }: Unit, binding: Binding, isInTemplate: boolean): boolean {
  const imported = importOfBinding(binding);
  if (!imported) return false;
  const first = survey.resolve(imported.from, origin.file.path);
  const declared = first && !first.endsWith('.vue') ? follow(binding, 'values', survey) : { external: imported };
  if (!('external' in declared)) {
    const path = programOf('binding' in declared ? declared.binding.id : declared.value).sourceFile ?? '';
    return staysWithVue(survey, path);
  }
  const { from } = declared.external;
  const path = declared.external.from === imported.from ? first : survey.resolve(from, first!);
  if (path) return survey.outputPath(path).endsWith('.vue');
  if (survey.setup.reactPackages?.includes(packageOf(from))) return false;
  if (from.endsWith('.vue')) return isBare(from);
  if (!isBare(from) || NOT_A_LIBRARY.test(from) || TWIN_PACKAGES.has(packageOf(from))) return false;
  return isInTemplate || from === 'vue-router' || survey.setup.vuePackages.includes(packageOf(from));
}
