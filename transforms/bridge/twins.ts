// An icon package with a twin for React is swapped for it.
//   import { Heart } from 'lucide-vue-next'   →   import { Heart } from 'lucide-react'
import { packageOf } from '../project/source/imports';
import { str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { importOf, importsOf } from '../shared/imports';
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

/** A twin hands its `ref` to its element, which is where directives belong. */
export function bindToTwinElements(unit: Unit): void {
  if (!importsOf(unit.program).some(({ source }) => TWIN_PACKAGES.has(packageOf(source.value)))) return;
  for (const element of unit.find('JSXElement')) {
    const written = findAttribute(element, 'rootRef');
    const isTwin = TWIN_PACKAGES.has(packageOf(importOf(element.openingElement.name)?.from ?? ''));
    if (written && isTwin && !findAttribute(element, 'ref'))
      replace(written, attribute('ref', attributeValue(written)));
  }
}
