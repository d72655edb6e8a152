// An icon package with a twin for React is swapped for it.
//   import { Heart } from 'lucide-vue-next'   →   import { Heart } from 'lucide-react'
import type * as t from '@babel/types';
import { packageOf } from '../project/source/imports';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { ensureImport, importOf, importsOf } from '../shared/imports';
import { attribute, attributeValue, findAttribute } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { isSwapped } from './swapped';
import { TWIN_PACKAGES, TWINS } from './twin-table';

export default defineTransform({
  name: 'twins',
  summary: 'Swap Vue packages for their React twins',
  group: 'bridge',
  wants: (source) => Object.keys(TWINS).some((name) => source.includes(name)),
  run(unit) {
    for (const { source } of importsOf(unit.program)) {
      const name = packageOf(source.value);
      if (Object.hasOwn(TWINS, name) && isSwapped(unit.survey, name))
        replace(source, str(source.value.replace(name, TWINS[name].react)));
    }
  },
});

/** `icon="fa-solid fa-user"` and `icon={item.icon}` work, though the twin's type lists only the bare names. */
function widen(unit: Unit, element: t.JSXElement, name: string, from: string): void {
  const written = findAttribute(element, name);
  const value = attributeValue(written);
  const isKnown = (node: Node | null): boolean =>
    node?.type === 'ArrayExpression'
      ? node.elements.every(isKnown)
      : node?.type === 'NumericLiteral' || !!importOf(node) || /^(?!fa-|\d+$)[\w-]+$/.test(stringValue(node) ?? '');
  if (!value || value.type === 'TSAsExpression' || isKnown(value)) return;
  const text = stringValue(value) ?? '';
  if (/^\d+$/.test(text)) return void replace(written!, attribute(name, expr`${text}`));
  const props = ensureImport(unit, from, `${importOf(element.openingElement.name)!.name}Props`, { type: true });
  replace(written!, attribute(name, expr`${value} as ${props}[${str(name)}]`));
}

/** Respells props. A twin hands its `ref` to its element, which is where directives belong. */
export function adaptTwinElements(unit: Unit): void {
  if (!importsOf(unit.program).some(({ source }) => TWIN_PACKAGES.has(packageOf(source.value)))) return;
  for (const element of unit.find('JSXElement')) {
    const from = packageOf(importOf(element.openingElement.name)?.from ?? '');
    const twin = Object.values(TWINS).find(({ react }) => react === from);
    for (const [name, spelled] of twin ? Object.entries({ ...twin.props, rootRef: 'ref' }) : []) {
      const written = findAttribute(element, name);
      if (written && !findAttribute(element, spelled)) replace(written, attribute(spelled, attributeValue(written)));
    }
    for (const name of (unit.typescript && twin?.narrowProps) || []) widen(unit, element, name, from);
  }
}
