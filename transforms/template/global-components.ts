// A component that is registered globally or imported by a build plugin becomes an ordinary import.
//   const BaseCard = resolveComponent('base-card')   →   import BaseCard from '@/components/BaseCard.vue'
import { stringValue } from '../shared/ast/match';
import { declaratorOf, removeDefinition, setupOwnerOf } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { pascalCase } from '../shared/names';
import { globalImportOf, importGlobal } from '../shared/project-imports';
import { defineTransform } from '../shared/transform';

export default defineTransform({
  name: 'global-components',
  summary: 'Import the components that were registered globally or imported automatically',
  run(unit) {
    for (const call of vueCalls(unit, 'resolveComponent')) {
      const variable = declaratorOf(call)?.id;
      const name = stringValue(call.arguments[0]);
      const source = name && setupOwnerOf(call) && globalImportOf(unit, 'component', pascalCase(name));
      if (!source || variable?.type !== 'Identifier') continue;
      removeDefinition(call);
      importGlobal(unit, source, variable.name);
    }
  },
});
