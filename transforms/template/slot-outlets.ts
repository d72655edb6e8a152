// A <slot> reads its content from the props.
//   <slot />  <slot name="row" :item="item">none</slot>   →   {props.children}  {renderSlot(props, 'row', { item }, () => <>none</>)}
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, id, object, property, str, tsMember, tsType, key } from '../shared/ast/build';
import { keyName, propertyValue, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { componentAround, optionsOf, type Component } from '../shared/component';
import { entriesOf } from '../shared/declared';
import { readDirective } from '../shared/directives';
import * as jsx from '../shared/jsx';
import { slotPropName } from '../shared/names';
import { propsAt, propsHookOf } from '../shared/props';
import { Shapes } from '../shared/shapes';
import { declareSlot, typeNameOf } from '../shared/slots';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { withKey } from './wrappers';

interface Outlet {
  element: t.JSXElement;
  component: Component;
  name: Node;
  scope: (t.ObjectProperty | t.SpreadElement)[];
  slotted?: Node;
}

function readOutlet(element: t.JSXElement, component: Component): Outlet {
  const outlet: Outlet = { element, component, name: str('default'), scope: [] };
  for (const written of element.openingElement.attributes as t.JSXAttribute[]) {
    const directive = readDirective(written);
    const name = directive ? directive.arg : jsx.attributeName(written);
    const value = (directive ? directive.value : jsx.attributeValue(written)) ?? str('');
    if (directive?.name === 'slotted') outlet.slotted = value;
    else if (name === 'name') outlet.name = value;
    else if (directive && !directive.argument) outlet.scope.push({ type: 'SpreadElement', argument: value });
    else if (name !== 'key')
      outlet.scope.push(property(name === undefined ? directive!.argument! : camelize(name), value));
  }
  return outlet;
}

/** Without `defineSlots`, only the types that the shapes show can be written. */
function scopeType(outlets: Outlet[], shapes: Shapes): Node | undefined {
  const entries = outlets.flatMap(({ scope }) => scope);
  if (!entries.length) return undefined;
  if (outlets.length > 1 || entries.some((entry) => keyName(entry) === undefined)) return tsType`Record<string, any>`;
  const byName = new Map((entries as t.ObjectProperty[]).map((entry) => [keyName(entry)!, entry.value]));
  return tsType`{ ${[...byName].map(([name, value]) => tsMember`${key(name)}: ${typeNameOf(shapes.of(value))}`)} }`;
}

function reportClash(unit: Unit, { component, name, element }: Outlet): void {
  const prop = slotPropName(stringValue(name) ?? '');
  const declared = [propertyValue(optionsOf(component), 'props'), propsHookOf(component)?.arguments[1]];
  if (prop && declared.some((list) => entriesOf(list, unit.survey)?.some(([entry]) => entry === prop))) {
    unit.report('slot-prop-clash', `The slot "${stringValue(name)}" and the prop "${prop}" now share a name.`, element);
  }
}

function read(unit: Unit, { element, component, name, scope }: Outlet, isScoped: boolean): Node {
  const props = propsAt(unit, component, element);
  const prop = slotPropName(stringValue(name) ?? '');
  const [only] = scope;
  const given = scope.length === 1 && only.type === 'SpreadElement' ? only.argument : object(scope);
  const hasFallback = jsx.contentOf(element.children).length > 0;
  if (prop === 'children' && !hasFallback && !isScoped) return expr`${props}.children`;
  if (prop && prop !== 'children' && !hasFallback) return expr`${props}.${prop}?.(${isScoped ? [given] : []})`;
  const rest = hasFallback
    ? [scope.length ? given : id('undefined'), expr`() => ${jsx.asExpression(element.children)}`]
    : scope.length
      ? [given]
      : [];
  return expr`${unit.runtime('renderSlot')}(${[props, name, ...rest]})`;
}

export default defineTransform({
  name: 'slots',
  summary: 'Render <slot> outlets from children and renderXxx props',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const outlets = unit
      .find('JSXElement', (element) => jsx.tagOf(element) === 'slot')
      .flatMap((element) => {
        const component = componentAround(element);
        return component ? [readOutlet(element, component)] : [];
      });
    const alike = ({ name, component }: Outlet): Outlet[] =>
      outlets.filter((other) => other.component.fn === component.fn && stringValue(other.name) === stringValue(name));
    for (const outlet of outlets)
      declareSlot(unit, outlet.component, stringValue(outlet.name), () => scopeType(alike(outlet), shapes));
    for (const outlet of outlets.toReversed()) {
      reportClash(unit, outlet);
      const { element, slotted } = outlet;
      const content = read(
        unit,
        outlet,
        alike(outlet).some(({ scope }) => scope.length > 0),
      );
      const key = jsx.findAttribute(element, 'key');
      const value = slotted ? expr`${unit.runtime('slotted')}(${slotted}, ${content})` : content;
      value.asBlock = element.asBlock;
      if (!jsx.contentOf(element.children).length)
        jsx.addNotes(value, element.children.filter(jsx.isJsxComment).flatMap(jsx.commentLines));
      jsx.replaceElement(element, key ? withKey(unit, value, key) : value);
    }
  },
});
