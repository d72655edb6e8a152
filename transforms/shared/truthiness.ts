import { vueCallName } from './imports';
import { attributeName } from './jsx';
import type { Node } from './ast/nodes';

/** Whether only a value's truthiness is used where it stands. */
export function isOnlyTested(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'UnaryExpression':
      return parent.operator === '!';
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node;
    case 'LogicalExpression':
      return parent.operator !== '??' && ((parent.operator === '||' && parent.left === node) || isOnlyTested(parent));
    case 'JSXExpressionContainer':
      return /^v-(if|else-if|show|bind:class)$/.test(attributeName(parent.parent!));
    case 'ObjectProperty':
      return parent.value === node && isClassValue(parent.parent!);
    case 'ArrayExpression':
      return isClassValue(parent);
    default:
      return vueCallName(parent) === 'cx';
  }
}

function isClassValue({ parent }: Node): boolean {
  if (parent?.type === 'ArrayExpression') return isClassValue(parent);
  return (
    vueCallName(parent) === 'cx' ||
    (parent?.type === 'JSXExpressionContainer' && attributeName(parent.parent!) === 'v-bind:class')
  );
}
