// One attribute of a DOM element: a prop where React writes it as Vue does, and else a binding.
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { reactAttributeName } from '../../runtime/src/dom/attribute-names';
import { expr, id, object, property } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, isMember, stringValue } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { directivesOn, type Directive } from '../shared/directives';
import { attribute, attributeValue, findAttribute, tagOf } from '../shared/jsx';
import type { Shapes } from '../shared/shapes';
import { isOnly, Kind, mayBe, NULLISH } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';
import { scriptUrlNames } from '../survey/script-urls';
import { replaceWithBinding, replaceWithProps } from './bindings';
import { isDroppedAsText, isFlagAttribute, isMisspelled, isNumericAttribute, spellsBooleans } from './dom-attributes';
import { isTypedAttribute } from './typed-attributes';

export type Bound = Directive & { arg: string; value: t.Expression };

const ONLY_A_PROPERTY =
  /^(checked|selected|muted|indeterminate|innerHTML|textContent|innerText|volume|srcObject|currentTime|playbackRate|scrollTop|scrollLeft)$/;

const isWritten = ({ attribute: written }: Directive): boolean => written.value?.type === 'StringLiteral';

function bindValueAttribute(unit: Unit, bound: Bound, shapes: Shapes): void {
  const { element, value } = bound;
  const tag = tagOf(element);
  const type = stringValue(attributeValue(findAttribute(element, 'type')));
  const isLabel =
    !/^(input|textarea|select)$/.test(tag) || /^(checkbox|radio|button|submit|reset|hidden|image)$/.test(type ?? '');
  if (isWritten(bound)) return replaceWithProps(bound, [[isLabel ? 'value' : 'defaultValue', value]]);
  const keepsType = tag === 'option' || tag === 'input';
  if (isLabel && (!keepsType || isOnly(shapes.of(value), Kind.string | Kind.number)))
    return replaceWithProps(bound, [['value', value]]);
  replaceWithBinding(unit, bound, expr`${unit.runtime('bindValue')}(${value})`);
}

/** React blocks `javascript:` URLs, and drops an empty `src` with a warning. */
function isRefusedUrl({ survey }: Unit, { arg, value }: Bound): boolean {
  if (!/^(href|src|action)$/.test(arg)) return false;
  const carriers = arg === 'href' && value.type !== 'StringLiteral' ? scriptUrlNames(survey) : [];
  if (carriers.length && some(value, (node) => node.type === 'Identifier' && carriers.includes(node.name))) return true;
  if (some(value, (node) => /^\s*javascript:/i.test(stringValue(node) ?? ''))) return true;
  const variable =
    isMember(value) && value.object.type === 'Identifier' ? bindingOf(value.object)?.declaration : undefined;
  const initial = variable?.type === 'VariableDeclarator' && isCall(variable.init) ? variable.init.arguments[0] : value;
  return arg === 'src' && mayBeEmptyText(initial);
}

function mayBeEmptyText(value: Node | undefined): boolean {
  if (value?.type === 'ConditionalExpression') return [value.consequent, value.alternate].some(mayBeEmptyText);
  return value?.type === 'LogicalExpression' ? mayBeEmptyText(value.right) : stringValue(value) === '';
}

export function bindToElement(unit: Unit, bound: Bound, shapes: Shapes): void {
  const { element, modifiers, value } = bound;
  const name = modifiers.includes('camel') ? camelize(bound.arg) : bound.arg;
  const text = isWritten(bound) ? stringValue(value) : undefined;
  const asProperty = (key: string, given: Node): void =>
    replaceWithBinding(unit, bound, expr`${unit.runtime('domProps')}(${object([property(key, given)])})`);
  const asFlag = (flag: string): void => replace(bound.attribute, attribute(flag));

  if (/^(true|false)-value$/.test(name) && directivesOn(element, 'model').length) return;
  if (modifiers.includes('prop')) return asProperty(name, value);
  if (/^on[A-Z]/.test(name) && text === undefined)
    return replace(bound.attribute, attribute(`v-on:${name.slice(2).toLowerCase()}`, value));
  if (
    modifiers.includes('attr') ||
    /^on[a-z]+$|[^\w:-]|^[^a-zA-Z]|^v-/.test(name) ||
    reactAttributeName(name).includes(':')
  )
    return asProperty(`^${name}`, value);
  if (isMisspelled(name)) return asProperty(`^${name}`, value);
  if (name === 'hidden' && text === 'until-found') return asProperty('^hidden', value);
  if (isRefusedUrl(unit, bound)) return asProperty(`^${name}`, value);
  if (name === 'value') return bindValueAttribute(unit, bound, shapes);
  if (name === 'autofocus' && text !== undefined) return replaceWithBinding(unit, bound, id(unit.runtime('autofocus')));
  if (name === 'checked' && text !== undefined) return asFlag('defaultChecked');
  if (ONLY_A_PROPERTY.test(name) || name === 'autofocus')
    return asProperty(name, text !== undefined && isFlagAttribute(name) ? expr`true` : value);

  const isCustom = tagOf(element).includes('-');
  const spelled = isCustom ? name : reactAttributeName(name);
  // React's types have no empty value for it, and selectors tell that from "true".
  if (spelled === 'contentEditable' && text === '' && unit.typescript) return asProperty('^contenteditable', value);
  if (text !== undefined && isFlagAttribute(name)) return asFlag(spelled);
  const isNumeric = !isCustom && isNumericAttribute(name) && isTypedAttribute(tagOf(element), spelled);
  if (text && isNumeric && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text))
    return replaceWithProps(bound, [[spelled, expr`${text}`]]);
  const shape = shapes.of(value);
  const mayBeWords = text !== undefined ? !(Number(text) > 0) : !isNumeric && mayBe(shape, Kind.string);
  if ((mayBeWords && !isCustom && isDroppedAsText(name)) || (text !== undefined && isNumeric && unit.typescript))
    return asProperty(`^${name}`, value);
  const isTyped = !mayBe(shape, Kind.function);
  const isGuarded =
    value.type === 'LogicalExpression' && value.operator === '&&' && isOnly(shapes.of(value.left), Kind.boolean);
  // A name that HTML does not give this element, as in `<li :active="…">`, mostly carries a state for a selector.
  const isMadeUp = !isTypedAttribute(tagOf(element), spelled);
  const isBoolean = isGuarded || ((isTyped || isMadeUp) && mayBe(shape, Kind.boolean));
  if (isBoolean && !isFlagAttribute(name) && !spellsBooleans(name) && !isCustom) {
    if (mayBe(shape, NULLISH)) return asProperty(`^${name}`, value);
    return replaceWithProps(bound, [[spelled, expr`String(${value})`]]);
  }
  const isText = shape.kinds & Kind.string && isOnly(shape, Kind.string | Kind.number | NULLISH);
  if (unit.typescript && isNumeric && isText && !mayBe(shape, NULLISH))
    return replaceWithProps(bound, [[spelled, expr`Number(${value})`]]);
  // Vue sets a flag for any string, the empty one too.
  if (isFlagAttribute(name) && isOnly(shape, Kind.string | NULLISH))
    return replaceWithProps(bound, [[spelled, expr`${value} != null`]]);
  const needsBoolean = isFlagAttribute(name) && shape.kinds & ~(Kind.boolean | Kind.undefined) && isTyped;
  replaceWithProps(bound, [[spelled, needsBoolean ? expr`!!${value}` : value]]);
}
