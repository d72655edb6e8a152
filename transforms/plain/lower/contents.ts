// The objects in a piece of state must be plain data that nobody else changes or watches.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn } from '../../shared/ast/scope';
import { declaratorOf } from '../../shared/component';
import { vueCallName } from '../../shared/imports';
import { Kind, NULLISH, PRIMITIVE } from '../../shared/shapes/shape';
import { globalName } from '../analysis/builtins';
import { cellCallName, setupAround } from '../analysis/cells';
import { onlyReads } from '../analysis/children';
import type { Context } from '../analysis/context';
import { isUnopened } from '../analysis/inert';
import { ANY, isOnlyOf, isPrimitive, kindsOf } from '../analysis/kinds';
import { initOf } from '../analysis/subject';
import { trace, type Trace } from '../analysis/trace';
import { type Path } from './paths';
import { describe, Stays, type Plan } from './plan';
import { type Update } from './updates';
import type { Cell } from './state';

function isParsed(value: Node): boolean {
  const node = is.withoutCasts(value);
  if (node.type === 'LogicalExpression')
    return isParsed(node.left) && /^(Array|Object)Expression$/.test(node.right.type);
  return is.isCall(node) && globalName(node.callee) === 'JSON.parse';
}

/** Made here, so that nobody else can hold it. */
function isFresh(value: Node, { values }: Cell): boolean {
  const node = is.withoutCasts(value);
  const isCopy =
    is.isCall(node) &&
    /^(filter|map|slice|concat)$/.test(is.keyName(node.callee) ?? '') &&
    values.includes((node.callee as is.Member).object);
  return isCopy || isParsed(node) || /^(Object|Array)Expression$/.test(node.type);
}

function isAlias(context: Context, value: Node): boolean {
  const parent = value.parent!;
  if (parent.type === 'ConditionalExpression') return parent.test !== value && isAlias(context, parent);
  // A computed value is made anew with the state.
  const getter = /^(ReturnStatement|ArrowFunctionExpression)$/.test(parent.type)
    ? closest(value, is.isFunction)
    : undefined;
  const computed = vueCallName(getter?.parent) === 'useComputed' ? declaratorOf(getter!.parent!)?.id : undefined;
  if (computed?.type === 'Identifier')
    return context
      .usesOf(bindingOf(computed)!)
      .some((use) => contains(getter!, use) || isAlias(context, is.memberOn(use) ?? use));
  return (
    !is.memberOn(value) &&
    !/^(SpreadElement|TemplateLiteral|UnaryExpression)$/.test(parent.type) &&
    !/^(each|display|model)$/.test(vueCallName(parent) ?? '') &&
    !(is.isCall(parent) && /^(JSON|Object)\.(?!assign|freeze)/.test(globalName(parent.callee) ?? ''))
  );
}

/** An edit copies the inner objects on its way, so nothing may hold one. A name for one is as old as its render. */
function checkParts(plan: Plan, cell: Cell, { seen, stored }: Trace, values: Node[], borrows: boolean): void {
  const { context, accesses } = plan;
  const isObject = (node: Node): boolean => !isPrimitive(context, node);
  const isKept = (node: Node): boolean => isObject(node) && !(values.includes(node) && isFresh(node, cell));
  const isRepeated = (node: Node): boolean =>
    is.isCall(node) && /^(fill|concat|map)$/.test(is.keyName(node.callee) ?? '');
  const isMadeElsewhere = (value: Node): boolean =>
    some(value, (node) => is.isCall(node) && isObject(node) && !isFresh(node, cell)) || some(value, isRepeated);
  const isKey = (node: Node): boolean => vueCallName(node.parent) === 'keyOf' && isObject(node);
  if (borrows || stored.some(isKept) || values.some(isMadeElsewhere) || [...seen].some(isKey))
    throw new Stays('state', `a part of ${cell.binding.name} is edited in place while something else may hold it`);
  for (const node of seen)
    if (node.type === 'Identifier' && !cell.values.includes(node) && isObject(node))
      accesses.reads.set(node, [cell.binding.name]);
}

export function checkContents(
  plan: Plan,
  cell: Cell,
  edited: Map<Node, Update>,
  models: Map<t.CallExpression, Path>,
  reads: Node[],
): void {
  const updates = [...edited.values()];
  const { context, inertness } = plan;
  const { binding, call } = cell;
  const initial = call.arguments[0] as Node | undefined;
  const stored = [...(initial ? [initial] : []), ...updates.flatMap((update) => update.operands())];
  const whole = stored.filter(
    (value) => value === initial || updates.some((update) => !update.isInPlace && update.operands().includes(value)),
  );
  const startsScalar = isOnlyOf(context, initial, PRIMITIVE & ~NULLISH);
  const isScalar =
    stored.every((value) => isPrimitive(context, value)) || (reads.length > 0 && isPrimitive(context, reads[0]));
  if (isScalar && cellCallName(call) === 'useVRef') return;
  // A ref that starts as text, a number or a flag, and is never looked into, is taken to stay one.
  if (
    startsScalar &&
    whole.every((value) => isPrimitive(context, value) || kindsOf(context, value) === ANY) &&
    reads.every((read) => isUnopened(read) || read.parent!.type === 'ObjectProperty')
  )
    return;

  const obstacle = stored
    .map((value) =>
      value === initial && setupAround(call) && !inertness.ofFirstValue(value) && !referencesIn(value).some(bindingOf)
        ? undefined
        : inertness.ofValue(value),
    )
    .find(Boolean);
  if (obstacle)
    throw new Stays('state', `${binding.name} may come to hold something reactive, from ${describe(obstacle)}`);
  const mayBeFunction = (value: Node): boolean =>
    !isParsed(value) &&
    (kindsOf(context, value) & Kind.function) !== 0 &&
    (kindsOf(context, value) !== ANY ||
      (is.withoutCasts(value).type === 'Identifier' &&
        !plan.unit.typescript &&
        !initOf(bindingOf(is.withoutCasts(value) as t.Identifier)) &&
        !closest(value, (outer) => is.keyName((outer as is.Call).callee) === 'then')));
  if (
    whole.some(mayBeFunction) ||
    stored.some((value) =>
      some(
        value,
        (node) => node.type === 'ObjectMethod' || (node.type === 'ObjectProperty' && is.isFunction(node.value)),
      ),
    )
  )
    throw new Stays('state', `${binding.name} may hold a function`);

  const traced = trace(context, reads);
  const { edits, escapes } = traced;
  const edit = edits.find((node) => !edited.has(node) && !models.has(node.parent as t.CallExpression));
  if (edit) throw new Stays('state', `${describe(edit)} is edited in place`);
  const isEdited = edits.length > 0 || updates.some(({ isInPlace }) => isInPlace);
  if (isEdited && vueCallName(call) === 'useShallowVRef')
    throw new Stays('state', `${binding.name} is shallow, and edited in place`);
  // Vue does not follow the edits that others make to a shallow ref's object either.
  const escape =
    vueCallName(call) !== 'useShallowVRef' &&
    escapes.find((node) => !isPrimitive(context, node) && (isEdited || !onlyReads(context, node)));
  if (escape) throw new Stays('state', `${describe(escape)} is handed on, and could be edited elsewhere`);
  if (isEdited && (!whole.every((value) => isFresh(value, cell)) || reads.some((read) => isAlias(context, read))))
    throw new Stays('state', `${binding.name} is edited in place while something else may hold it`);

  // Vue hands out proxies, which are not equal to the objects that went in.
  const borrows = stored.some((value) => some(value, (node) => isBorrowed(plan, node, value, cell)));
  if (updates.some(({ isDeep }) => isDeep) || [...models.values()].some(({ steps }) => steps.length > 1))
    checkParts(plan, cell, traced, stored, borrows);
  const isObject = (node: Node | undefined): boolean => !isPrimitive(context, node);
  const compares = (node: Node): boolean =>
    node.type === 'BinaryExpression'
      ? /^[!=]=/.test(node.operator) && isObject(node.left) && isObject(node.right)
      : is.isCall(node) && /^(includes|indexOf)$/.test(is.keyName(node.callee) ?? '') && isObject(node.arguments[0]);
  if (borrows && some(plan.component.body, compares))
    throw new Stays('state', `objects in ${binding.name} may be compared by identity`);
}

function isBorrowed({ context }: Plan, node: Node, stored: Node, { values }: Cell): boolean {
  const isPart =
    node === stored ||
    /^(ArrayExpression|SpreadElement)$/.test(node.parent!.type) ||
    (node.parent!.type === 'ObjectProperty' && node.parent!.value === node);
  return (
    isPart &&
    (node.type === 'Identifier' || is.isMember(node)) &&
    !values.includes(node) &&
    !isPrimitive(context, node) &&
    !isScalarCell(context, node)
  );
}

function isScalarCell(context: Plan['context'], node: Node): boolean {
  const init = is.isMember(node) && node.object.type === 'Identifier' ? initOf(bindingOf(node.object)) : undefined;
  return cellCallName(init) === 'useVRef' && isOnlyOf(context, (init as is.Call).arguments[0], PRIMITIVE & ~NULLISH);
}
