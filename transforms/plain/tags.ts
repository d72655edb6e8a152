// A component that is imported under a lower-case name gets one that can be a tag.
//   import vHeader from './header'; <Dynamic is={vHeader} />   →   import VHeader from './header'; <VHeader />
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { id } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { importsOf, vueName } from '../shared/imports';
import { attributeName, elementOf, renameTag } from '../shared/jsx';
import type { Context } from './analysis/context';
import { isComponentFile } from './analysis/project';
import { subjectOf } from './analysis/subject';

/** The `is` that a name is the value of, where `Dynamic` has no attribute to respell. */
function isAttributeAt(use: Node): t.JSXAttribute | undefined {
  const written = use.parent!.parent!;
  const element = attributeName(written) === 'is' ? elementOf(written) : undefined;
  const isBare = element?.openingElement.attributes.every((one) =>
    /^(is|key|className|data-v-\w+)$/.test(attributeName(one)),
  );
  return isBare && vueName(element!.openingElement.name) === 'Dynamic' ? (written as t.JSXAttribute) : undefined;
}

export function nameTags(context: Context): void {
  const { unit } = context;
  if (!unit.mayHave('Dynamic')) return;
  const planned = importsOf(unit.program).flatMap(({ source, specifiers: [specifier] }) => {
    const isLowerCase = specifier?.type === 'ImportDefaultSpecifier' && /^[a-z]/.test(specifier.local.name);
    const path = isLowerCase && context.resolve(source.value, unit.origin.file.path);
    const program = path && isComponentFile(path) && context.formBefore(path, 'plain-translations');
    if (!program || !subjectOf(program)) return [];
    const written = context.usesOf(bindingOf(specifier.local)!).map(isAttributeAt);
    return written.length && written.every((one) => one !== undefined) ? [{ local: specifier.local, written }] : [];
  });
  for (const { local, written } of planned) {
    const name = unit.freshName(capitalize(local.name), `${capitalize(local.name)}Component`);
    replace(local, id(name));
    for (const one of written) {
      renameTag(elementOf(one), name);
      remove(one);
    }
  }
}
