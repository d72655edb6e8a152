// The ways of writing to state that have an immutable form.
//   count.value++   items.value.push(item)   →   setCount((count) => count + 1)   setItems((items) => [...items, item])
import type * as t from '@babel/types';
import { expr, id } from '../../shared/ast/build';
import * as is from '../../shared/ast/match';
import { closest, contains, originalText, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference } from '../../shared/ast/scope';
import { nameUnusedIn } from '../../shared/names';
import { Kind } from '../../shared/shapes/shape';
import { globalName, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import type { Context } from '../analysis/context';
import { isOnlyOf, isPrimitive } from '../analysis/kinds';
import { bindingOfFunction, functionOf, initOf, propReadBy } from '../analysis/subject';
import { trace } from '../analysis/trace';
import { copyWith, isIndexIn, pathTo, type Change, type Path } from './paths';

export interface Update {
  /** The whole assignment or call. */
  node: Node;
  /** Where it starts: the state's value, or one of its rows. */
  root: Node;
  field?: string;
  isInPlace: boolean;
  /** It edits an object inside the state's own. */
  isDeep: boolean;
  /** The new value is made from the old one, besides what the operands read. */
  usesOld: boolean;
  operands(): Node[];
  next(name: string): Node;
}

type Edit = Pick<Update, 'node' | 'usesOld' | 'operands'> & { change: Change };

function assignmentTo(context: Context, target: Node): Edit | undefined {
  const node = target.parent!;
  // `++` makes a number of text, which `+ 1` does not.
  if (node.type === 'UpdateExpression' && isOnlyOf(context, target, Kind.number))
    return { node, usesOld: true, operands: () => [], change: (old) => expr`${old()} ${node.operator[0]} 1` };
  if (node.type !== 'AssignmentExpression' || node.left !== target) return undefined;
  const operator = node.operator.slice(0, -1);
  return {
    node,
    usesOld: operator !== '',
    operands: () => [node.right],
    change: (old) => (operator ? expr`${old()} ${operator} ${node.right}` : node.right),
  };
}

/** `if (index !== -1) list.splice(index, 1)`, where the index has just been looked for. */
function isFoundIndex(index: Node): boolean {
  const search =
    index.type === 'Identifier' && bindingOf(index)?.kind === 'const' ? initOf(bindingOf(index)) : undefined;
  const test = (outer: Node): boolean =>
    outer.type === 'IfStatement' &&
    contains(outer.consequent, index) &&
    outer.test.type === 'BinaryExpression' &&
    is.isName(outer.test.left, (index as t.Identifier).name) &&
    /^(!==?-1|>-1|>=0)$/.test(outer.test.operator + originalText(outer.test.right));
  return (
    is.isCall(search) && /^(indexOf|findIndex)$/.test(is.keyName(search.callee) ?? '') && Boolean(closest(index, test))
  );
}

function listEdit(context: Context, method: is.Member, values: Node[]): Edit | undefined {
  const node = method.parent as t.CallExpression;
  const [index, count] = node.arguments;
  const removesOne =
    node.arguments.length === 2 &&
    (count as t.NumericLiteral).value === 1 &&
    (isIndexIn(context, index, values) || isFoundIndex(index));
  const without: Change = (old) => {
    const at = nameUnusedIn([node], 'index', 'position', 'at');
    return expr`${old()}.filter((_, ${at}) => ${at} !== ${node.arguments[0]})`;
  };
  const changes = new Map<string | undefined, Change | false>([
    ['push', Boolean(index) && ((old) => expr`[...${old()}, ${node.arguments}]`)],
    ['unshift', Boolean(index) && ((old) => expr`[${node.arguments}, ...${old()}]`)],
    ['pop', !index && ((old) => expr`${old()}.slice(0, -1)`)],
    ['shift', !index && ((old) => expr`${old()}.slice(1)`)],
    ['splice', removesOne && without],
  ]);
  const change = method.type === 'MemberExpression' && changes.get(is.keyName(method));
  return change ? { node, usesOld: true, operands: () => node.arguments, change } : undefined;
}

function updateOf({ change, ...edit }: Edit, { root, steps }: Path, isMethod: boolean): Update {
  const [first] = steps;
  const keys = (): Node[] =>
    steps.flatMap((step) => ('key' in step ? step.key.property : 'index' in step ? step.index.property : []));
  const isInPlace = isMethod || steps.length > 0;
  return {
    ...edit,
    root,
    field: first && 'field' in first ? first.field : undefined,
    isInPlace,
    isDeep: steps.length + Number(isMethod) > 1,
    usesOld: edit.usesOld || isInPlace,
    operands: () => [...keys(), ...edit.operands()],
    next: (name) => copyWith(() => id(name), steps, change, [edit.node]),
  };
}

/** The writes of a known form, each under the expression whose value it replaces or edits. */
export function updatesOf(context: Context, values: Node[]): Map<Node, Update> {
  const updates = new Map<Node, Update>();
  for (const value of values.filter(is.isWritten)) {
    const edit = assignmentTo(context, value);
    if (edit) updates.set(value, updateOf(edit, { root: value, steps: [] }, false));
  }
  for (const owner of new Set([...values, ...trace(context, values).edits])) {
    const access = owner.parent!;
    const [, fields, more] = is.isCall(access) && globalName(access.callee) === 'Object.assign' ? access.arguments : [];
    if (
      fields?.type === 'ObjectExpression' &&
      !more &&
      values.includes(owner) &&
      (access as is.Call).arguments[0] === owner
    ) {
      const change: Change = (old) => expr`{ ...${old()}, ${fields.properties} }`;
      updates.set(
        owner,
        updateOf({ node: access, usesOld: true, operands: () => [fields], change }, { root: owner, steps: [] }, true),
      );
    }
    if (!is.isMember(access) || access.object !== owner) continue;
    const isMethod = is.isCallee(access);
    const edit = isMethod ? listEdit(context, access, values) : assignmentTo(context, access);
    const path = edit && pathTo(context, isMethod ? owner : access, values);
    if (path) updates.set(owner, updateOf(edit, path, isMethod));
  }
  return updates;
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
  return /^(set(Timeout|Interval)|requestAnimationFrame|(add|remove)EventListener|forEach|finally|native|listen|use(Mounted|Unmounted|BeforeUnmount|Watch|WatchEffect))$/.test(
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
