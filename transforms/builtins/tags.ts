// What the transforms of built-in tags share.
import type * as t from '@babel/types';
import { hyphenate } from '@vue/shared';
import { replace, set } from '../shared/ast/edit';
import { stringValue } from '../shared/ast/match';
import { lookup } from '../shared/ast/scope';
import { addImport, ensureImport, importOf, RUNTIME } from '../shared/imports';
import { attribute, attributeValue, findAttribute, renameTag } from '../shared/jsx';
import type { Unit } from '../shared/unit';

/** Imports a component that the template used without an import, and gives all its elements. */
export function bindTag(unit: Unit, name: string, from = RUNTIME): t.JSXElement[] {
  const free = unit.freeReferences(name);
  const isNameFree = !lookup(name, unit.program, 'types');
  if (free.length > 0 && isNameFree) addImport(unit, from, name, name);
  else if (free.length > 0) {
    const local = ensureImport(unit, from, name);
    for (const use of free) {
      if (use.type === 'JSXIdentifier') renameTag(use.parent!.parent as t.JSXElement, local);
      else set(use, 'name', local);
    }
  }
  const isBuiltIn = ({ openingElement }: t.JSXElement): boolean => {
    const imported = importOf(openingElement.name);
    return imported?.name === name && (imported.from === from || imported.from === 'vue');
  };
  return unit.named(name).length > 0 ? unit.find('JSXElement').filter(isBuiltIn) : [];
}

/** Vue reads `appear=""` and `appear="appear"` as true. */
export function castFlags(elements: t.JSXElement[], ...flags: string[]): void {
  for (const element of elements) {
    for (const flag of flags) {
      const written = findAttribute(element, flag);
      const value = stringValue(attributeValue(written));
      if (value === '' || value === hyphenate(flag)) replace(written!, attribute(flag));
    }
  }
}
