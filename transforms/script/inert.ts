// React evaluates a component's statements on every render. These tell when that cannot be noticed.
import { isFunction, isName, keyName, withoutCasts } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import type { Component } from '../shared/component';
import { propsHookOf } from '../shared/props';

function isProps(node: Node, component: Component): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  return Boolean(
    binding && (binding.id === component.fn.params[0] || binding.declaration === propsHookOf(component)?.parent),
  );
}

/** Evaluating it again has no effect and cannot throw, so it may be a hook's argument. */
export function isInert(expression: Node | null | undefined, component: Component): boolean {
  if (!expression) return true;
  const node = withoutCasts(expression);
  const all = (nodes: (Node | null)[]): boolean => nodes.every((item) => isInert(item, component));
  switch (node.type) {
    case 'Identifier':
      return true;
    case 'TemplateLiteral':
      return all(node.expressions);
    case 'ArrayExpression':
      return all(node.elements);
    case 'ObjectExpression':
      return all(node.properties);
    case 'ObjectProperty':
      return all([node.key, node.value]);
    case 'UnaryExpression':
      return node.operator !== 'delete' && all([node.argument]);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return all([node.left, node.right]);
    case 'ConditionalExpression':
      return all([node.test, node.consequent, node.alternate]);
    case 'NewExpression':
      return !node.arguments.length && ['Map', 'Set', 'WeakMap', 'WeakSet'].some((name) => isName(node.callee, name));
    case 'MemberExpression':
      return keyName(node) !== undefined && (isProps(node.object, component) || isEnum(node.object));
    default:
      return isFunction(node) || node.type.endsWith('Literal');
  }
}

const isEnum = (node: Node): boolean =>
  node.type === 'Identifier' && /^[A-Z]/.test(node.name) && /^(enum|import)$/.test(bindingOf(node)?.kind ?? '');

/** It gives the very same primitive each time. */
export function isConstant(expression: Node): boolean {
  const node = withoutCasts(expression);
  switch (node.type) {
    case 'Identifier': {
      const binding = bindingOf(node);
      const { init } = (binding?.declaration ?? {}) as { init?: Node | null };
      return binding
        ? binding.kind === 'const' &&
            binding.id === (binding.declaration as { id?: Node }).id &&
            Boolean(init) &&
            !contains(init!, node) &&
            isConstant(init!)
        : node.name === 'undefined';
    }
    case 'TemplateLiteral':
      return node.expressions.every(isConstant);
    case 'UnaryExpression':
      return isConstant(node.argument);
    case 'BinaryExpression':
      return isConstant(node.left) && isConstant(node.right);
    default:
      return /^(String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);
  }
}
