// What a parent's ref holds, and the type of such a ref.
//   defineExpose({ focus })   →   useExpose(() => ({ focus }))
//   InstanceType<typeof Field>   →   ComponentRef<typeof Field>
import { expr, id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isName, typeArgumentsOf } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { componentAround, removeDefinition } from '../shared/component';
import { importOf, vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

function isMigratedComponent({ survey, path }: Unit, name: Node): boolean {
  const imported = importOf(name);
  const target = imported && survey.resolve(imported.from, path);
  if (!target) return false;
  const isComponentFile = (file: string): boolean => /\.[jt]sx$/.test(survey.outputPath(file));
  if (imported.name === 'default') return isComponentFile(target);
  return new RegExp(`\\bdefault as ${imported.name}\\b|\\bimport ${imported.name} from`).test(
    survey.read(target) ?? '',
  );
}

export default defineTransform({
  name: 'expose',
  summary: 'Turn defineExpose into useExpose, and type the refs to components',
  wants: /\bInstanceType<\s*typeof\b/,
  run(unit) {
    for (const call of vueCalls(unit, 'defineExpose')) {
      if (!componentAround(call)) continue;
      if (call.arguments.length) replace(call, expr`${unit.runtime('useExpose')}(() => ${call.arguments[0]})`);
      else removeDefinition(call);
    }
    for (const type of unit.find('TSTypeReference')) {
      const [query] = typeArgumentsOf(type);
      if (
        isName(type.typeName, 'InstanceType') &&
        query?.type === 'TSTypeQuery' &&
        isMigratedComponent(unit, query.exprName)
      ) {
        replace(type.typeName, id(unit.runtime('ComponentRef', { type: true })));
      }
    }
  },
});
