// Vue passes a constant literal once, and kits start over when they get a new one: a tree closes, a form validates.
//   <ElTree data={[{ label: 'a' }]} />   →   const elTreeData = [{ label: 'a' }] … <ElTree data={elTreeData} />
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { id, statement, str } from '../shared/ast/build';
import { insertAfter, replace, withBlankLine } from '../shared/ast/edit';
import { isFunction } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf, referencesIn } from '../shared/ast/scope';
import { ensureImport } from '../shared/imports';
import { attributeName, attributeValue, tagOf } from '../shared/jsx';
import type { Unit } from '../shared/unit';
import { isWrapperDeclaration } from './wrapped';

/** These only decide how something looks, so a new copy does no harm. */
const IS_LAYOUT = /^(slots|span|gutter|cols|offset|x*[sl]|sm|md|lg)$|([sS]tyle|[cC]lass(Name)?|Col(Props)?|Modifiers)$/;

function isConstant(node: Node | null): boolean {
  if (!node) return false;
  if (node.type === 'ArrayExpression') return node.elements.every(isConstant);
  if (node.type === 'ObjectExpression')
    return node.properties.every((item) => item.type === 'ObjectProperty' && !item.computed && isConstant(item.value));
  if (node.type === 'UnaryExpression') return isConstant(node.argument);
  if (!isFunction(node)) return /^(String|Numeric|Boolean|Null|RegExp)Literal$/.test(node.type);
  return referencesIn(node).every((name) => !bindingOf(name) || contains(node, bindingOf(name)!.id));
}

export function hoistConstantProps(unit: Unit, elements: t.JSXElement[]): void {
  let previous: Node | undefined = unit.program.body.findLast(isWrapperDeclaration);
  if (!previous) return;
  for (const element of elements) {
    for (const written of element.openingElement.attributes) {
      const name = attributeName(written);
      const value = written.type === 'JSXAttribute' ? attributeValue(written) : undefined;
      if (!value || !/^(Array|Object)Expression$/.test(value.type)) continue;
      if (IS_LAYOUT.test(name) || !isConstant(value)) continue;
      const tag = tagOf(element);
      const local = unit.freshName(camelize(`${tag[0].toLowerCase()}${tag.slice(1)}-${name}`));
      replace(value, id(local));
      const declaration = unit.typescript
        ? statement`const ${local}: ${ensureImport(unit, 'react', 'ComponentProps', { type: true })}<typeof ${tag}>[${str(name)}] = ${value}`
        : statement`const ${local} = ${value}`;
      insertAfter(previous, isWrapperDeclaration(previous) ? withBlankLine(declaration) : declaration);
      previous = declaration;
    }
  }
}
