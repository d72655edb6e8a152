// Vue's functions at the top of a component become the runtime's hooks of the same meaning.
import { id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { declaratorOf, setupOwnerOf } from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import type { Unit } from '../shared/unit';
import { isInert } from './inert';

/** A call whose arguments should not be evaluated again is left to `run-once`. */
export function convertToHooks(unit: Unit, hooks: Record<string, string>): void {
  for (const call of vueCalls(unit, ...Object.keys(hooks))) {
    const component = setupOwnerOf(call);
    const variable = declaratorOf(call)?.id;
    if (
      !component ||
      (variable && variable.type !== 'Identifier') ||
      !call.arguments.every((argument) => isInert(argument, component))
    )
      continue;
    replace(call.callee, id(unit.runtime(hooks[vueCallName(call)!])));
  }
}
