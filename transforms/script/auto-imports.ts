// What unplugin-auto-import supplied is imported in the open.
//   const n = ref(0)   →   import { ref } from 'vue'
import type { Node } from '../shared/ast/nodes';
import { importGlobal } from '../shared/project-imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

export function addAutoImports(unit: Unit, counts: (use: Node & { name: string }) => boolean = () => true): void {
  const used = Object.entries(unit.survey.setup.autoImports).filter(([name]) => unit.freeReferences(name).some(counts));
  for (const [name, source] of used) importGlobal(unit, source, name);
}

export default defineTransform({
  name: 'auto-imports',
  summary: 'Write out the imports that a build plugin added',
  wants(source, { setup: { autoImports } }) {
    return (
      Object.keys(autoImports).length > 0 &&
      (source.match(/[\w$]+/g) ?? []).some((word) => Object.hasOwn(autoImports, word))
    );
  },
  run(unit) {
    if (!unit.path.endsWith('.d.ts')) addAutoImports(unit);
  },
});
