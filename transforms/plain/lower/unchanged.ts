// A ref that nothing changes is a constant.
//   const page = useVRef({ title: 'Home' })   →   const page = { title: 'Home' }
import type * as t from '@babel/types';
import { annotation, id } from '../../shared/ast/build';
import { remove, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { lookup, referencesIn } from '../../shared/ast/scope';
import { setupAround } from '../analysis/cells';
import { onlyReads } from '../analysis/children';
import { isPrimitive } from '../analysis/kinds';
import { trace } from '../analysis/trace';
import type { Plan } from './plan';
import type { Cell } from './state';

/** Text or a number that nothing changes. TypeScript would object to comparing a constant with another. */
export function lowerToConstant(plan: Plan, { binding, call, values, users }: Cell): boolean {
  const [first] = call.arguments;
  const isCompared = ({ parent }: Node): boolean => /^(BinaryExpression|SwitchStatement)$/.test(parent!.type);
  if (!/^(String|Numeric)Literal$/.test(first?.type) || users.length || plan.returned.size || setupAround(call))
    return false;
  if (plan.unit.typescript && (is.typeArgumentsOf(call).length || values.some(isCompared))) return false;
  for (const value of values) plan.edit(value, () => replace(value, id(binding.name)));
  plan.edit(call, () => replace(call, first));
  return true;
}

/** Data that is written out, and that nobody could edit, moves above the component. */
export function lowerToTable(plan: Plan, { binding, call, values, users }: Cell): boolean {
  const { context, component, unit } = plan;
  const [table] = call.arguments;
  const [type] = is.typeArgumentsOf(call);
  const whole = binding.declaration.parent as t.VariableDeclaration;
  const isData = /^(Array|Object)Expression$/.test(table?.type);
  const isOwnType = component.fn.typeParameters || component.body.body.some((item) => item.type.startsWith('TS'));
  if (!isData || referencesIn(table).length || some(table, ({ type: kind }) => kind === 'RegExpLiteral') || isOwnType)
    return false;
  if (users.length || plan.isHook || setupAround(call) || whole.declarations.length > 1) return false;
  if (lookup(binding.name, unit.program) || unit.freeReferences(binding.name).length) return false;
  if (!trace(context, values).escapes.every((node) => isPrimitive(context, node) || onlyReads(context, node)))
    return false;
  plan.hoisted.add(binding.id);
  for (const value of values.filter(is.isMember)) plan.edit(value, () => replace(value, id(binding.name)));
  plan.edit(component.body, () => {
    if (type) replace(binding.id, Object.assign(id(binding.name), { typeAnnotation: annotation(type) }));
    replace(call, table);
    remove(whole);
    plan.hoist(whole);
  });
  return true;
}
