// A custom directive keeps its definition, and is applied by a binding.
//   <p v-paint:color.bold="tone" />   →   <p ref={directive(vPaint, tone.value, { arg: 'color', modifiers: { bold: true } })} />
import { expr, id, object, property, str } from '../shared/ast/build';
import type { Node } from '../shared/ast/nodes';
import { lookup } from '../shared/ast/scope';
import { findDirectives, type Directive } from '../shared/directives';
import { pascalCase } from '../shared/names';
import { globalImportOf, importGlobal } from '../shared/project-imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { replaceWithBinding } from './bindings';

const BUILT_IN = /^(bind|on|model|show|html|text|if|else-if|else|for|for-item|slot|slots|slotted|once|memo)$/;

function definitionOf(unit: Unit, { name, element }: Directive): Node {
  const variable = `v${pascalCase(name)}`;
  if (lookup(variable, element)) return id(variable);
  const source = globalImportOf(unit, 'directive', pascalCase(name));
  if (source) importGlobal(unit, source, variable);
  return source ? id(variable) : str(name);
}

export default defineTransform({
  name: 'custom-directives',
  summary: 'Apply custom directives through directive()',
  run(unit) {
    for (const directive of findDirectives(unit)) {
      const { name, argument, modifiers, value } = directive;
      if (BUILT_IN.test(name)) continue;
      const options = [
        ...(argument ? [property('arg', argument)] : []),
        ...(modifiers.length
          ? [property('modifiers', object(modifiers.map((modifier) => property(modifier, expr`true`))))]
          : []),
      ];
      const rest = options.length ? [value ?? id('undefined'), object(options)] : value ? [value] : [];
      replaceWithBinding(
        unit,
        directive,
        expr`${unit.runtime('directive')}(${[definitionOf(unit, directive), ...rest]})`,
      );
    }
  },
});
