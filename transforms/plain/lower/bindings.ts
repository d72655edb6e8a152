// `native` and `show` go where React's own event and style do the same.
//   onKeyUp={native(submit)}   ref={show(open)}   →   onKeyUp={submit}   style={{ display: open ? undefined : 'none' }}
import type * as t from '@babel/types';
import { expr, id, statement, str } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, some, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName, vueName } from '../../shared/imports';
import { attribute, attributeName, elementOf, findAttribute } from '../../shared/jsx';
import { projectHas } from '../analysis/project';
import { functionOf, propReadBy } from '../analysis/subject';
import { valuesPassedAs } from '../analysis/usage';
import { describe, Stays, type Plan } from './plan';

const ON_BOTH_EVENTS =
  /^(preventDefault|stopPropagation|target|key|code|keyCode|button|(ctrl|shift|alt|meta)Key|(client|page|screen)[XY])$/;

/** Whether a handler reads only what React's event and the DOM's have in common. */
function takesEither(plan: Plan, handler: Node, position = 0, seen = new Set<Node>()): boolean {
  const listener = propReadBy(handler);
  if (listener !== undefined)
    return (
      valuesPassedAs(plan.context, listener, handler)?.every(
        (given) => !given || takesEither(plan, given, position, seen),
      ) ?? false
    );
  const fn = is.isFunction(handler)
    ? handler
    : handler.type === 'Identifier'
      ? functionOf(bindingOf(handler))
      : undefined;
  const parameter = fn?.params[position];
  if (
    !fn ||
    seen.has(fn) ||
    some(fn, (node) => is.isName(node, 'arguments')) ||
    fn.params.some(({ type }) => type === 'RestElement')
  )
    return false;
  if (!parameter) return true;
  return (
    parameter.type === 'Identifier' &&
    !parameter.typeAnnotation &&
    plan.context.usesOf(bindingOf(parameter)!).every((use) => {
      const call = use.parent;
      if (is.isCall(call))
        return takesEither(plan, call.callee, call.arguments.indexOf(use as t.Identifier), new Set(seen).add(fn));
      return ON_BOTH_EVENTS.test(is.keyName(is.memberOn(use)) ?? '');
    })
  );
}

/** The `ref` attribute that holds a binding, alone or among others. */
export function attributeOfBinding(call: Node): t.JSXAttribute | undefined {
  const written = (vueCallName(call.parent) === 'attach' ? call.parent! : call).parent!.parent!;
  return attributeName(written) === 'ref' ? (written as t.JSXAttribute) : undefined;
}

export function elementBoundBy(call: Node): t.JSXElement | undefined {
  const written = attributeOfBinding(call);
  return written && elementOf(written);
}

/** Only a field that is also held by a ref: the model leaves, and the ref stays. */
function checkAttached(plan: Plan): void {
  for (const call of plan.callsOf('attach')) {
    if (call.arguments.map(vueCallName).join() !== 'templateRef,model' || !attributeOfBinding(call.arguments[0]))
      throw new Stays('binding', 'an element has several bindings');
  }
}

/** A link that leads nowhere keeps its address, since styles and scripts may look for it. */
function lowerScriptLinks(plan: Plan): void {
  const { unit } = plan;
  const names = new Map<string, string>();
  const calls = plan.callsOf('domProps');
  for (const call of calls) {
    const [values] = call.arguments as t.ObjectExpression[];
    const url = values.properties?.length === 1 ? is.stringValue(is.propertyValue(values, '^href')) : undefined;
    if (url === undefined || attributeName(call.parent!.parent!) !== 'ref')
      throw new Stays('field', 'it binds a DOM property that React would treat differently');
    if (!names.has(url)) {
      const name = plan.newName(calls, unit.freshName('setScriptHref'));
      names.set(url, name);
      plan.edit(plan.component.body, () => {
        const link = unit.typescript ? 'link: Element | null' : 'link';
        const setter = statement`const ${name} = (${link}) => link?.setAttribute('href', ${str(url)})`;
        setter.notes = ['// React refuses to write a `javascript:` URL.'];
        plan.hoist(setter);
      });
    }
    plan.inertness.settled.add(call);
    plan.edit(call, () => replace(call, id(names.get(url)!)));
  }
}

export function lowerBindings(plan: Plan): void {
  const { context, unit } = plan;
  checkAttached(plan);
  lowerScriptLinks(plan);
  for (const call of plan.callsOf('native')) {
    if (unit.typescript || !takesEither(plan, call.arguments[0]))
      throw new Stays('binding', `${describe(call.arguments[0])} needs the DOM's own event`);
    plan.edit(call, () => replace(call, call.arguments[0]));
  }
  for (const call of plan.callsOf('show')) {
    const written = call.parent!.parent!;
    const element = attributeName(written) === 'ref' ? elementOf(written) : undefined;
    const isAnimated =
      projectHas('animates', context.survey) ||
      closest(call, (node) => node.type === 'JSXElement' && vueName(node.openingElement.name));
    const isStyled =
      !element || findAttribute(element, 'style') || plan.sites.flat().some(({ name }) => name === 'style');
    if (isAnimated || isStyled) throw new Stays('binding', 'v-show may meet a transition or another style');
    const obstacle = plan.inertness.ofCode(call.arguments[0]);
    if (obstacle) throw new Stays('reactive-read', `the render reads ${describe(obstacle)}`);
    plan.edit(written, () =>
      replace(written, attribute('style', expr`{ display: ${call.arguments[0]} ? undefined : 'none' }`)),
    );
  }
}
