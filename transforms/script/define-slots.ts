// Slot types become the types of their props, and asking whether a slot is given reads its prop.
//   defineSlots<{ row(scope: { id: number }): any }>(); $slots.row   →   renderRow?: (scope: { id: number }) => ReactNode; props.renderRow
import type * as t from '@babel/types';
import { expr, id, member, tsType } from '../shared/ast/build';
import { clone, remove, replace } from '../shared/ast/edit';
import { annotationOf, keyName, memberOn, stringValue, typeArgumentsOf } from '../shared/ast/match';
import { closest, contains, type Node } from '../shared/ast/nodes';
import { bindingOf, programOf, referencesIn, type Name } from '../shared/ast/scope';
import { componentAround, declaratorOf, declareOnce, removeDefinition, type Component } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { attributeValue, findAttribute, tagOf } from '../shared/jsx';
import { slotPropName } from '../shared/names';
import { propsAt } from '../shared/props';
import { Shapes } from '../shared/shapes';
import { membersOfType } from '../shared/shapes/members';
import { memberOf, UNKNOWN, type Shape } from '../shared/shapes/shape';
import { declareSlot, typeNameOf } from '../shared/slots';
import { defineTransform } from '../shared/transform';
import { isOnlyTested } from '../shared/truthiness';
import { privateTypeOf } from './macro-types';

const scopeItself = (type: Node | undefined): Node | undefined => (type?.type === 'TSTypeLiteral' ? type : undefined);

function scopeOf(slot: Node, component: Component, shapes: Shapes): Node | undefined {
  const signature = slot.type === 'TSMethodSignature' ? slot : annotationOf(slot);
  // In the `slots` option a member may be the scope itself.
  const type =
    signature && 'parameters' in signature
      ? annotationOf((signature as t.TSFunctionType).parameters[0])
      : scopeItself(signature);
  if (!type || (type.type === 'TSTypeLiteral' && !type.members.length)) return undefined;
  // The props' type stands outside the component, where its variables and the types built on them are out of reach.
  const isLocal = (use: Name): boolean => bindingOf(use)?.scope === component.body;
  const shapeOf = (name: t.TSEntityName): Shape =>
    name.type === 'Identifier' ? shapes.of(name) : memberOf(shapeOf(name.left), name.right.name);
  for (const use of referencesIn(type).filter(isLocal)) {
    const whole = closest(use, (node) => node.type === 'TSTypeQuery' || node.type === 'TSTypeReference');
    if (!whole || !contains(type, whole) || whole === type) return tsType`any`;
    const shape = whole.type === 'TSTypeQuery' ? shapeOf(whole.exprName as t.TSEntityName) : UNKNOWN;
    replace(whole, tsType`${typeNameOf(shape)}`);
  }
  return clone(type);
}

export default defineTransform({
  name: 'define-slots',
  summary: 'Type the slot props from defineSlots, and read $slots from them',
  run(unit) {
    for (const call of vueCalls(unit, 'defineSlots')) {
      const component = componentAround(call);
      if (!component) continue;
      const [type] = typeArgumentsOf(call);
      const named = privateTypeOf(unit, type);
      for (const { name, node } of membersOfType(type, unit.survey).members) {
        if (programOf(node) === unit.program)
          declareSlot(
            unit,
            component,
            name,
            () => scopeOf(node, component, new Shapes(unit.survey)),
            node.parent === type || named ? node : undefined,
          );
      }
      if (declaratorOf(call)) replace(call, expr`${unit.runtime('useSlots')}()`);
      else removeDefinition(call);
      if (named) remove(named);
    }
    const outlets = unit.find('JSXElement', (element) => tagOf(element) === 'slot');
    for (const use of unit.freeReferences('$slots')) {
      const component = componentAround(use);
      if (!component) continue;
      const access = memberOn(use);
      const name = keyName(access);
      // A slot with an outlet is sure to be among the props.
      const hasOutlet = outlets.some(
        (outlet) =>
          (stringValue(attributeValue(findAttribute(outlet, 'name'))) ??
            (findAttribute(outlet, 'v-bind:name') ? '' : 'default')) === name,
      );
      const prop = hasOutlet && isOnlyTested(access!) ? slotPropName(name!) : undefined;
      if (!prop) replace(use, id(declareOnce(unit, component, 'useSlots', 'slots', 'givenSlots')));
      else if (prop === 'children') replace(access!, expr`${propsAt(unit, component, use)}.children !== undefined`);
      else replace(access!, member(propsAt(unit, component, use), prop));
    }
  },
});
