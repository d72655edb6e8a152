// What a field can write to its model.
import type * as t from '@babel/types';
import { stringValue, type Call } from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { vueCallName } from '../../shared/imports';
import { attributeValue, elementOf, findAttribute } from '../../shared/jsx';
import { Kind, UNKNOWN } from '../../shared/shapes/shape';

function hasOnlyStaticValue(option: Node): boolean {
  if (option.type === 'JSXExpressionContainer') return option.expression.type === 'JSXEmptyExpression';
  const value = option.type === 'JSXElement' && findAttribute(option, 'value');
  return value ? value.value?.type === 'StringLiteral' && !findAttribute(option as t.JSXElement, 'ref') : false;
}

/** The kinds that a call of `model` writes, or a radio's own value. Nothing when it may write anything. */
export function writtenByModel(call: Call): number | Node | undefined {
  const holder = vueCallName(call.parent) === 'attach' ? call.parent! : call;
  // Among merged props, the field's other attributes are out of sight.
  if (holder.parent!.parent!.type !== 'JSXAttribute') return undefined;
  const field = elementOf(holder.parent!.parent!);
  const typeAttribute = findAttribute(field, 'type');
  const type = typeAttribute ? stringValue(attributeValue(typeAttribute)) : 'text';
  const hasOptions = call.arguments.some((argument) => argument.type === 'ObjectExpression');
  const hasOwnValues = field.children.some((child) => child.type !== 'JSXText' && !hasOnlyStaticValue(child));
  if (hasOptions || hasOwnValues || findAttribute(field, 'multiple')) return undefined;
  if (type === 'radio') return attributeValue(findAttribute(field, 'value')) ?? call;
  if (/^(text|email|password|search|tel|url|date|time|color)$/.test(type ?? '')) return Kind.string;
  const hasValues = ['value', 'true-value', 'false-value'].some((name) => findAttribute(field, name));
  return type === 'checkbox' && !hasValues && holder === call ? Kind.boolean : UNKNOWN.kinds;
}
