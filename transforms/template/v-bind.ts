// A bound attribute takes React's spelling, or becomes a binding where React would treat it differently.
//   :tab-index="n"  maxlength="3"  :value="text"   →   tabIndex={n}  maxLength={3}  ref={bindValue(text)}
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, object, property, str } from '../shared/ast/build';
import { replace, set } from '../shared/ast/edit';
import { isMember, keyName, stringValue } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { findDirectives } from '../shared/directives';
import { addAttributes, attribute, attributeName, contentOf, isNative, tagOf } from '../shared/jsx';
import { propName } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, mayBe, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { scriptUrlNames } from '../survey/script-urls';
import { addBinding, replaceWithProps } from './bindings';
import { allowEditing, joinEditableText } from './editable';
import { bindToElement, type Bound } from './element-attributes';

function asKey(unit: Unit, value: Node, shapes: Shapes): Node {
  const shape = shapes.of(value);
  // An untyped `item.id` is taken for a string or a number; an untyped `item` may well be an object.
  // A route's name may be a symbol.
  const mayBeRouteName =
    keyName(value) === 'name' && (unit.typescript ? /\broute/i : /\b\$?route\??\.name\b/).test(unit.input.source);
  const isField =
    isMember(value) && keyName(value) !== 'value' && !mayBeRouteName && mayBe(shape, Kind.string | Kind.number);
  return isField || isOnly(shape, Kind.string | Kind.number | NULLISH)
    ? value
    : expr`${unit.runtime('keyOf')}(${value})`;
}

function bindToComponent(bound: Bound): void {
  const { arg, value } = bound;
  const name = /^(data|aria)-/.test(arg) || bound.modifiers.includes('attr') ? arg : propName(arg);
  if (value.type === 'BooleanLiteral' && value.value && /^[\w-]+$/.test(name))
    replace(bound.attribute, attribute(name));
  else replaceWithProps(bound, [[name, value]]);
}

/** One that is written in an element's own attribute is kept working; one that travels as data, only under one name. */
function reportScriptUrls(unit: Unit): void {
  if (!unit.input.source.includes('javascript:')) return;
  const bound = findDirectives(unit, 'bind');
  const kept = bound.filter(({ element, arg }) => isNative(element) && /^(href|src|action)$/.test(arg ?? ''));
  const isFollowed = ({ parent }: Node): boolean => {
    const holder = keyName(parent) === 'default' ? parent!.parent!.parent : parent;
    const name = holder?.type === 'JSXAttribute' ? attributeName(holder).replace('v-bind:', '') : keyName(holder);
    return scriptUrlNames(unit.survey).includes(camelize(name ?? ''));
  };
  const url = unit
    .find('StringLiteral', ({ value }) => /^\s*javascript:./i.test(value))
    .find((node) => !kept.some(({ attribute }) => contains(attribute, node)) && !isFollowed(node));
  if (url && bound.length) unit.report('script-url', 'React blocks `javascript:` URLs in links.', url);
}

/** React wants a textarea's text as a prop, and shows only the first. Vue's follows along until the user types. */
function moveTextareaContent(unit: Unit, element: t.JSXElement): void {
  const parts = contentOf(element.children).map((child) =>
    child.type === 'JSXText' ? str(child.value) : (child as t.JSXExpressionContainer).expression,
  );
  if (!parts.length) return;
  set(element, 'children', []);
  const text = parts.reduce((sum, part) => expr`${sum} + ${part}`);
  if (parts.every((part) => stringValue(part) !== undefined)) addAttributes(element, attribute('defaultValue', text));
  else addBinding(unit, element, expr`${unit.runtime('domProps')}(${object([property('defaultValue', text)])})`);
}

export default defineTransform({
  name: 'v-bind',
  summary: "Give attributes and props React's spelling",
  run(unit) {
    reportScriptUrls(unit);
    const shapes = new Shapes(unit.survey);
    const textareas = unit.find('JSXElement', (element) => tagOf(element) === 'textarea');
    for (const directive of findDirectives(unit, 'bind')) {
      const { element, arg, argument, value } = directive;
      if (!argument || !value || /^(class|style|ref)$/.test(arg ?? '')) continue;
      if (arg === 'key') replaceWithProps(directive, [['key', asKey(unit, value, shapes)]]);
      else if (tagOf(element) === 'slot') continue;
      else if (arg === undefined) {
        const name = isOnly(shapes.of(argument), Kind.string) ? argument : expr`${argument} || ''`;
        replace(directive.attribute, attribute('v-bind', object([property(name, value)])));
      } else if (isNative(element)) {
        bindToElement(unit, directive as Bound, shapes);
        if (!/^contenteditable$/i.test(arg)) continue;
        allowEditing(element);
        joinEditableText(unit, element);
      } else bindToComponent(directive as Bound);
    }
    for (const textarea of textareas) moveTextareaContent(unit, textarea);
  },
});
