// Bindings go where React's own attributes do the same.
//   ref={show(open)}   →   style={{ display: open ? undefined : 'none' }}
import type * as t from '@babel/types';
import { expr, id, statement, str } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, type Node } from '../../shared/ast/nodes';
import { vueCallName, vueName } from '../../shared/imports';
import { attribute, attributeName, elementOf, findAttribute } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import { isOnlyOf } from '../analysis/kinds';
import { projectHas } from '../analysis/project';
import { propReadBy } from '../analysis/subject';
import { lowerEvents } from './events';
import { describe, Stays, type Plan } from './plan';
import { isFixedProp } from './props';

/** The `ref` attribute that holds a binding, alone or among others. */
export function attributeOfBinding(call: Node): t.JSXAttribute | undefined {
  const written = (vueCallName(call.parent) === 'attach' ? call.parent! : call).parent!.parent!;
  return attributeName(written) === 'ref' ? (written as t.JSXAttribute) : undefined;
}

export function elementBoundBy(call: Node): t.JSXElement | undefined {
  const written = attributeOfBinding(call);
  return written && elementOf(written);
}

/** A field that is also held by a ref, or a pair of listeners. */
function checkAttached(plan: Plan): void {
  for (const call of plan.callsOf('attach')) {
    if (
      !/^(templateRef,model|listen,listen)$/.test(call.arguments.map(vueCallName).join()) ||
      !attributeOfBinding(call.arguments[0])
    )
      throw new Stays('binding', 'an element has several bindings');
  }
}

function lowerDomProperties(plan: Plan): void {
  const { unit } = plan;
  const names = new Map<string, string>();
  const calls = plan.callsOf('domProps');
  for (const call of calls) {
    const [values] = call.arguments as t.ObjectExpression[];
    const checked = values.properties?.length === 1 ? is.propertyValue(values, 'checked') : undefined;
    const written = call.parent!.parent!;
    // Vue sets a box again only when the value changes.
    if (
      checked &&
      attributeName(written) === 'ref' &&
      propReadBy(checked) &&
      isFixedProp(plan, `props.${propReadBy(checked)}`) &&
      isOnlyOf(plan.context, checked, Kind.boolean | Kind.undefined)
    ) {
      plan.inertness.settled.add(call);
      plan.edit(written, () => replace(written, attribute('defaultChecked', is.propertyValue(values, 'checked'))));
      continue;
    }
    const url = values.properties?.length === 1 ? is.stringValue(is.propertyValue(values, '^href')) : undefined;
    if (url === undefined || attributeName(call.parent!.parent!) !== 'ref')
      throw new Stays('field', 'it binds a DOM property that React would treat differently');
    // A link that leads nowhere keeps its address, since styles and scripts may look for it.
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
  const { context } = plan;
  checkAttached(plan);
  lowerDomProperties(plan);
  lowerEvents(plan);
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
