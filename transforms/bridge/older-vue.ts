// The bridge raises Vue to 3.5. Before 3.4 the type of `ref<any>(…)` was `any`, and code may have relied on that.
//   const data = ref<any>([]); chart({ data })   →   const data: any = ref([]); chart({ data })
import semver from 'semver';
import { annotation } from '../shared/ast/build';
import { set } from '../shared/ast/edit';
import { bindingOf } from '../shared/ast/scope';
import { declaratorOf } from '../shared/component';
import { vueCalls } from '../shared/imports';
import type { Unit } from '../shared/unit';
import { question } from '../survey/questions';

const isBefore34 = question('vue-before-3.4', ({ setup }) => {
  const range = semver.validRange(setup.dependencies.vue);
  return range !== null && semver.intersects(range, '>=3.0.0 <3.4.0');
});

export function keepRefsOfAny(unit: Unit): void {
  if (!unit.typescript || !isBefore34(unit.survey)) return;
  for (const call of vueCalls(unit, 'ref', 'useVRef')) {
    const [type] = call.typeParameters?.params ?? [];
    const variable = declaratorOf(call)?.id;
    if (type?.type !== 'TSAnyKeyword' || variable?.type !== 'Identifier' || variable.typeAnnotation) continue;
    // What a function returns is meant as a ref. Deeper in an object, it stands where a value is expected.
    const isNested = unit
      .referencesTo(bindingOf(variable)!)
      .some(
        ({ parent }) =>
          parent?.type === 'ObjectProperty' && /^(ObjectProperty|ArrayExpression)$/.test(parent.parent!.parent!.type),
      );
    if (!isNested) continue;
    set(call, 'typeParameters', null);
    set(variable, 'typeAnnotation', annotation(type));
  }
}
