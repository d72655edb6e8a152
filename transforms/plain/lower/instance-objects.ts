// Asking whether a slot was given, or for the caller's class, is reading a prop.
//   const slots = useSlots(); slots.footer && …   →   renderFooter && …
import type * as t from '@babel/types';
import { slotProp } from '../../../runtime/src/component/names';
import { expr, tsType } from '../../shared/ast/build';
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { declaratorOf, removeDefinition } from '../../shared/component';
import { vueCallName } from '../../shared/imports';
import { declareProp, optionalMember } from '../../shared/props';
import { membersOfType } from '../../shared/shapes/members';
import { isOnlyTested } from '../../shared/truthiness';
import type { Reason } from '../reasons';
import { Stays, type Plan } from './plan';
import type { Props } from './props';

/** The members that are read from what a hook gives. Its variable goes. */
function membersOf(plan: Plan, hook: string, reason: Reason): is.Member[] {
  return plan.callsOf(hook).flatMap((call) => {
    const variable = declaratorOf(call)?.id;
    const uses = variable?.type === 'Identifier' ? plan.context.usesOf(bindingOf(variable)!) : [call];
    const reads = uses.map(is.memberOn);
    if (!reads.every((read) => is.keyName(read) && !is.isWritten(read!))) throw new Stays(reason, `it uses ${hook}`);
    if (variable) plan.edit(plan.component.body, () => removeDefinition(call));
    return reads as is.Member[];
  });
}

function isOnlyTruth(plan: Plan, value: Node): boolean {
  const { parent } = value;
  const computed = parent!.type === 'ArrowFunctionExpression' && vueCallName(parent!.parent) === 'useComputed';
  const variable = computed ? declaratorOf(parent!.parent!)?.id : undefined;
  if (variable?.type !== 'Identifier')
    return (isOnlyTested(value) && parent!.type !== 'LogicalExpression') || isBeforeAnd(value);
  return plan.context
    .usesOf(bindingOf(variable)!)
    .every((use) => is.memberOn(use) && isOnlyTruth(plan, is.memberOn(use)!));
}

/** React shows neither `false` nor the `undefined` that Vue has for a slot that is not given. */
const isBeforeAnd = (value: Node): boolean =>
  value.parent!.type === 'LogicalExpression' &&
  (value.parent!.operator === '&&' && value.parent!.left === value
    ? true
    : value.parent!.operator !== '??' && isOnlyTested(value.parent!));

export function lowerInstanceObjects(plan: Plan, props: Props): void {
  const { unit, component } = plan;
  const typed = membersOfType(is.annotationOf(component.fn.params[0]), unit.survey).members.map(({ name }) => name);
  for (const read of membersOf(plan, 'useSlots', 'slots')) {
    const slot = is.keyName(read)!;
    const name = slotProp(slot);
    if (
      !/^[a-z][A-Za-z\d-]*$/.test(slot) ||
      props.entries.has(name) ||
      (unit.typescript && !typed.includes(name)) ||
      !isOnlyTruth(plan, read)
    )
      throw new Stays('slots', `it inspects the slot "${slot}"`);
    // `!!` is no longer needed.
    const outer = read.parent!.parent!;
    const whole = [read.parent!, outer].every((node) => (node as t.UnaryExpression).operator === '!') ? outer : read;
    props.readAs(whole, name, (variable) =>
      name !== 'children' &&
      whole.parent!.type === 'LogicalExpression' &&
      isBeforeAnd(whole) &&
      is.isJsx(whole.parent!.right)
        ? variable
        : expr`${variable} !== undefined`,
    );
  }
  for (const read of membersOf(plan, 'useAttrs', 'attributes')) {
    if (is.keyName(read) !== 'class' || vueCallName(read.parent) !== 'cx')
      throw new Stays('attributes', 'it uses useAttrs');
    props.readAs(read, 'className');
    plan.edit(component.body, () =>
      declareProp(unit, component, 'className', () => optionalMember('className', tsType`string`)),
    );
  }
}
