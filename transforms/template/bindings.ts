// What JSX cannot say about an element is a ref binding: `ref={attach(model(name), show(open))}`.
import type * as t from '@babel/types';
import { expr, object, property } from '../shared/ast/build';
import { append, link, remove, replace } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import type { Directive } from '../shared/directives';
import { vueCallName } from '../shared/imports';
import { addAttributes, attribute, attributeValue, findAttribute, isNative } from '../shared/jsx';
import type { Unit } from '../shared/unit';

/** Puts a binding in a directive's place. On a component it goes to the root element. */
export function replaceWithBinding(
  unit: Unit,
  { element, attribute: written }: Pick<Directive, 'element' | 'attribute'>,
  binding: Node,
): void {
  const name = isNative(element) ? 'ref' : 'rootRef';
  const known = attributeValue(findAttribute(element, name));
  if (!known) return replace(written, attribute(name, binding));
  remove(written);
  const last = (
    vueCallName(known) === 'attach' ? (known as t.CallExpression).arguments.at(-1) : known
  ) as t.CallExpression;
  link(binding, element);
  if (vueCallName(last) === 'domProps' && vueCallName(binding) === 'domProps') {
    const [properties, added] = [last, binding as t.CallExpression].map(
      (call) => call.arguments[0] as t.ObjectExpression,
    );
    append(properties, 'properties', ...added.properties);
  } else if (vueCallName(known) === 'attach') append(known as t.CallExpression, 'arguments', binding);
  else replace(known, expr`${unit.runtime('attach')}(${known}, ${binding})`);
}

/** Adds a binding that stands for no attribute. */
export function addBinding(unit: Unit, element: t.JSXElement, binding: Node): void {
  const place = attribute('v-bind');
  addAttributes(element, place);
  replaceWithBinding(unit, { element, attribute: place }, binding);
}

/** Puts props in a directive's place. One that the element already has is merged with it later, by `spreads`. */
export function replaceWithProps(
  { element, attribute: written }: Directive,
  props: [name: string, value: Node][],
): void {
  const attributes = props.map(([name, value]) =>
    findAttribute(element, name) || !/^[A-Za-z_$][\w$-]*$/.test(name)
      ? attribute('v-bind', object([property(name, value)]))
      : attribute(name, value),
  );
  replace(written, ...attributes);
}
