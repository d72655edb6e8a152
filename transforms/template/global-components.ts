// A component that is registered globally or imported by a build plugin becomes an ordinary import.
//   const BaseCard = resolveComponent('base-card')   →   import BaseCard from '@/components/BaseCard.vue'
import { hasComponentLibraries } from '../bridge/libraries';
import { id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isMember, stringValue } from '../shared/ast/match';
import { originalText } from '../shared/ast/nodes';
import { declaratorOf, removeDefinition, setupOwnerOf } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { tagOf } from '../shared/jsx';
import { pascalCase } from '../shared/names';
import { globalImportOf, importGlobal, importSideEffects } from '../shared/project-imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

/** `Card.name ?? Card.__name` → `Card.name`, which now also holds the name that Vue made of the file's. */
function readNames(unit: Unit): void {
  for (const name of unit.named('__name')) {
    const read = name.parent;
    if (!isMember(read) || read.property !== name || read.computed) continue;
    const choice = read.parent?.type === 'TSNonNullExpression' ? read.parent.parent : read.parent;
    const isFallback =
      choice?.type === 'LogicalExpression' &&
      choice.operator !== '&&' &&
      originalText(choice.left) === originalText(read).replace(/__name$/, 'name');
    if (isFallback) replace(choice, choice.left);
    else replace(name, id('name'));
  }
}

export default defineTransform({
  name: 'global-components',
  summary: 'Import the components that were registered globally or imported automatically',
  wants: /\.__name\b/,
  run(unit) {
    if (unit.mayHave('__name') && !hasComponentLibraries(unit.survey)) readNames(unit);
    const sheets = new Map<string, string[]>();
    for (const call of vueCalls(unit, 'resolveComponent')) {
      const variable = declaratorOf(call)?.id;
      const name = stringValue(call.arguments[0]);
      const source = name && setupOwnerOf(call) && globalImportOf(unit, 'component', pascalCase(name));
      if (!source || variable?.type !== 'Identifier') continue;
      removeDefinition(call);
      importGlobal(unit, { ...source, sideEffects: [] }, variable.name);
      if (source.sideEffects?.length) sheets.set(variable.name, source.sideEffects);
    }
    if (!sheets.size) return;
    // The order decides the cascade. The plugin puts each import before the last, as Vue's compiler leaves the tags.
    const tags = [...unit.find('JSXElement')].sort((a, b) => a.end! - b.end!).map(tagOf);
    for (const tag of new Set([...tags, ...sheets.keys()])) importSideEffects(unit, sheets.get(tag) ?? []);
  },
});
