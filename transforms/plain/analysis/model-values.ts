// What a field can write to its model.
import type * as t from '@babel/types';
import {
  isFunction,
  isMember,
  keyName,
  stringValue,
  withoutCasts,
  type Call,
  type Member,
} from '../../shared/ast/match';
import { walk, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { attributeName, attributeValue, elementOf, findAttribute, tagOf } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import { initOf, isRefCall } from './subject';

export const TEXT_TYPE = /^(text|email|password|search|tel|url|date|time|month|week|datetime-local|color)$/;

/** The `value` of each option. Nothing if one is out of sight. */
export function optionValuesOf(select: t.JSXElement): Node[] | undefined {
  const values: (Node | undefined)[] = [];
  walk(select, (node) => {
    if (node === select || node.parent === select.openingElement) return node === select;
    if (tagOf(node) === 'option') {
      const option = node as t.JSXElement;
      values.push(findAttribute(option, 'ref') ? undefined : attributeValue(findAttribute(option, 'value')));
      return false;
    }
    const content = node.type === 'JSXExpressionContainer' && node.parent!.type !== 'JSXAttribute' && node.expression;
    const isRows = content && (keyName((content as Call).callee) === 'map' || vueCallName(content) === 'each');
    const isOdd = content ? !isRows && content.type !== 'JSXEmptyExpression' : /^(?!optgroup$)./.test(tagOf(node));
    if (isOdd) values.push(undefined);
  });
  return values.includes(undefined) ? undefined : (values as Node[]);
}

/** `.number` alone. */
export const isNumberModel = ({ arguments: given }: Call): boolean =>
  (given.at(-1) as t.ObjectExpression).properties?.map(keyName).join() === 'number';

/** The kinds that a call of `model` writes, its possible values, or the item that it adds to a list. */
export function writtenByModel(call: Call): number | Node[] | { item: Node } | undefined {
  const holder = vueCallName(call.parent) === 'attach' ? call.parent! : call;
  // Among merged props, the field's other attributes are out of sight.
  if (holder.parent!.parent!.type !== 'JSXAttribute') return undefined;
  const field = elementOf(holder.parent!.parent!);
  const typeAttribute = findAttribute(field, 'type');
  const type = typeAttribute ? stringValue(attributeValue(typeAttribute)) : 'text';
  const own = attributeValue(findAttribute(field, 'value'));
  if (type === 'range' && isNumberModel(call)) return Kind.number;
  if (call.arguments.some((one) => one.type === 'ObjectExpression') || findAttribute(field, 'multiple'))
    return undefined;
  if (tagOf(field) === 'select') return optionValuesOf(field);
  if (type === 'radio') return own && [own];
  if (TEXT_TYPE.test(type ?? '')) return Kind.string;
  if (
    type !== 'checkbox' ||
    holder !== call ||
    ['true-value', 'false-value'].some((name) => findAttribute(field, name))
  )
    return undefined;
  const [target, key] = call.arguments;
  const made = target.type === 'Identifier' && !key ? initOf(bindingOf(target)) : undefined;
  if (!own) return Kind.boolean;
  return isRefCall(made) && made.arguments[0]?.type === 'ArrayExpression' ? { item: own } : undefined;
}

/** `event.target.value` and `event.target.checked`, in a field's own listener. */
export function kindsEnteredAt(read: Member): number | undefined {
  const target = withoutCasts(read.object);
  const event = isMember(target) && keyName(target) === 'target' ? target.object : undefined;
  const handler = event?.type === 'Identifier' ? bindingOf(event)?.declaration : undefined;
  const written =
    isFunction(handler) && handler.params[0] === bindingOf(event as t.Identifier)!.id
      ? handler.parent!.parent
      : undefined;
  if (
    !written ||
    !/^on(Change|Input)$/.test(attributeName(written)) ||
    !/^(input|textarea|select)$/.test(tagOf(elementOf(written)))
  )
    return undefined;
  return keyName(read) === 'value' ? Kind.string : keyName(read) === 'checked' ? Kind.boolean : undefined;
}
