// The ways of writing to state that have an immutable form.
//   count.value++   items.value.push(item)   →   setCount((count) => count + 1)   setItems((items) => [...items, item])
import type * as t from '@babel/types';
import { expr, id, member, object, property } from '../../shared/ast/build';
import * as is from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference } from '../../shared/ast/scope';
import { Kind } from '../../shared/shapes/shape';
import { globalName, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import type { Context } from '../analysis/context';
import { isOnlyOf, isPrimitive } from '../analysis/kinds';
import { bindingOfFunction, functionOf, initOf, propReadBy } from '../analysis/subject';

export interface Update {
  /** The whole assignment or call. */
  node: Node;
  field?: string;
  isInPlace: boolean;
  /** The new value is made from the old one, besides what the operands read. */
  usesOld: boolean;
  operands(): Node[];
  next(name: string): Node;
}

function assignment(
  target: Node,
): (Pick<Update, 'node' | 'usesOld' | 'operands'> & { value(old: Node): Node }) | undefined {
  const node = target.parent!;
  if (node.type === 'UpdateExpression')
    return { node, usesOld: true, operands: () => [], value: (old) => expr`${old} ${node.operator[0]} 1` };
  if (node.type !== 'AssignmentExpression' || node.left !== target) return undefined;
  const operator = node.operator.slice(0, -1);
  return {
    node,
    usesOld: operator !== '',
    operands: () => [node.right],
    value: (old) => (operator ? expr`${old} ${operator} ${node.right}` : node.right),
  };
}

/** What a use of the state's value does to it, if that is a write of a known form. */
export function updateAt(context: Context, value: Node): Update | undefined {
  const access = is.memberOn(value);
  const field = is.keyName(access);
  const target = is.isWritten(value)
    ? value
    : access && field !== undefined && is.isWritten(access)
      ? access
      : undefined;
  const write = target && assignment(target);
  // `++` makes a number of text, which `+ 1` does not.
  if (write?.node.type === 'UpdateExpression' && !isOnlyOf(context, target, Kind.number)) return undefined;
  if (write && target === value) return { ...write, isInPlace: false, next: (name) => write.value(id(name)) };
  if (write && !/^(\d+|length)$/.test(field!)) {
    const next = (name: string): Node =>
      object([{ type: 'SpreadElement', argument: id(name) }, property(field!, write.value(member(id(name), field!)))]);
    return { ...write, field, isInPlace: true, usesOld: true, next };
  }
  const call = access?.parent as t.CallExpression;
  if (
    !access ||
    access.type !== 'MemberExpression' ||
    !is.isCallee(access) ||
    !/^(push|unshift)$/.test(field ?? '') ||
    !call.arguments.length
  )
    return undefined;
  const next = (name: string): Node =>
    field === 'push' ? expr`[...${name}, ${call.arguments}]` : expr`[${call.arguments}, ...${name}]`;
  return { node: call, isInPlace: true, usesOld: true, operands: () => call.arguments, next };
}

export function isResultUnused(context: Context, node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isResultUnused(context, parent);
    case 'LogicalExpression':
      return parent.right === node && isResultUnused(context, parent);
    case 'ConditionalExpression':
      return parent.test !== node && isResultUnused(context, parent);
    case 'ArrowFunctionExpression': {
      const name = bindingOfFunction(parent);
      return (name ? context.usesOf(name) : [parent]).every((use) =>
        is.isCallee(use) ? isResultUnused(context, use.parent!) : isCalledForEffect(context, use),
      );
    }
    default:
      return false;
  }
}

function isCalledForEffect(context: Context, fn: Node): boolean {
  const user = fn.parent!;
  if (!is.isCall(user)) return user.type === 'JSXExpressionContainer';
  const name = user.callee.type === 'Identifier' ? user.callee.name : (is.keyName(user.callee) ?? '');
  if (name === 'then' || name === 'catch')
    return isResultUnused(context, user) || /^(catch|finally)$/.test(is.keyName(is.memberOn(user)) ?? '');
  return /^(set(Timeout|Interval)|requestAnimationFrame|(add|remove)EventListener|forEach|finally|native|use(Mounted|Unmounted|BeforeUnmount|Watch|WatchEffect))$/.test(
    name,
  );
}

/** React calls an updater later, and perhaps twice, so it must give the same whenever it runs. */
export function canWait(context: Context, operand: Node, isCell: (name: Node) => boolean): boolean {
  return !some(operand, (node) => {
    if (/^(Await|Assignment|Update|New|This|TaggedTemplate)Expression$/.test(node.type)) return true;
    if (is.isCall(node)) {
      const method = is.isMember(node.callee) ? (is.keyName(node.callee) ?? '') : '';
      return (
        !PURE_GLOBAL.test(globalName(node.callee) ?? '') && !SCALAR_METHOD.test(method) && !READING_METHOD.test(method)
      );
    }
    if (node.type !== 'Identifier' || !isReference(node) || isCell(node) || propReadBy(node.parent!) !== undefined)
      return false;
    const binding = bindingOf(node);
    if (!binding) return !PURE_GLOBAL.test(globalName(is.memberOn(node) ?? node) ?? '');
    if (context.usesOf(binding).some(is.isWritten) || functionOf(binding) || binding.kind === 'import') return true;
    const isItsOwn = some(operand, (inner) => inner === binding.id);
    // A member of anything else, such as an event's target, may have changed by then.
    const isRow =
      binding.kind === 'param' &&
      is.isCall(binding.declaration.parent) &&
      is.keyName(binding.declaration.parent.callee) === 'map';
    return (
      is.memberOn(node) !== undefined &&
      !isItsOwn &&
      !isRow &&
      !isPrimitive(context, node) &&
      !/^(Object|Array)Expression$/.test(initOf(binding)?.type ?? '')
    );
  });
}
