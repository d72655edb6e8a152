// Where in a piece of state an edit lands, and the copy that has the edit.
//   form.address.city = city   →   { ...form, address: { ...form.address, city } }
import type * as t from '@babel/types';
import { expr, id, member, object, property } from '../../shared/ast/build';
import { clone } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { nameUnusedIn } from '../../shared/names';
import { Kind } from '../../shared/shapes/shape';
import type { Context } from '../analysis/context';
import { isGuarded } from '../analysis/guards';
import { isOnlyOf } from '../analysis/kinds';
import { bindingOfFunction, initOf, returnedBy } from '../analysis/subject';

/** A field by name, a computed key or index, or the row of the list that a variable holds. */
export type Step = { field: string } | { key: is.Member } | { index: is.Member } | { row: string };

export interface Path {
  /** The expression that it starts from: the state's value, or a row. */
  root: Node;
  steps: Step[];
}

/** Whether a name is always a callback's parameter in a loop over such a list, however it is handed down. */
function comesFromLoop(
  context: Context,
  name: Node,
  position: number,
  isList: (list: Node) => boolean,
  depth = 0,
): boolean {
  const binding = name.type === 'Identifier' && depth < 4 ? bindingOf(name) : undefined;
  const fn = binding?.kind === 'param' ? (binding.declaration as t.Function) : undefined;
  const at = fn?.params.indexOf(binding!.id) ?? -1;
  if (at < 0 || context.usesOf(binding!).some(is.isWritten)) return false;
  const loop = fn!.parent;
  if (is.isCall(loop)) {
    const list =
      is.keyName(loop.callee) === 'map'
        ? (loop.callee as is.Member).object
        : vueCallName(loop) === 'each' && loop.arguments[0];
    return Boolean(list && at === position && isList(list));
  }
  const named = bindingOfFunction(fn!);
  return Boolean(
    named &&
    context.usesOf(named).every((use) => {
      const given = is.isCallee(use) && (use.parent as is.Call).arguments[at];
      return given && comesFromLoop(context, given, position, isList, depth + 1);
    }),
  );
}

/** The state's list, or a choice of its rows. */
function holdsRows(list: Node | undefined, values: Node[]): boolean {
  if (!list || values.includes(list)) return Boolean(list);
  if (list.type === 'ConditionalExpression')
    return holdsRows(list.consequent, values) && holdsRows(list.alternate, values);
  if (is.isCall(list))
    return (
      /^(filter|slice)$/.test(is.keyName(list.callee) ?? '') && holdsRows((list.callee as is.Member).object, values)
    );
  const computed = is.isMember(list) && list.object.type === 'Identifier' ? initOf(bindingOf(list.object)) : undefined;
  const [getter] = vueCallName(computed) === 'useComputed' ? (computed as is.Call).arguments : [];
  return (
    is.isFunction(getter) && !contains(getter, list) && returnedBy(getter).every((result) => holdsRows(result, values))
  );
}

function isRow(context: Context, name: t.Identifier, values: Node[]): boolean {
  const found = bindingOf(name)?.kind === 'const' ? initOf(bindingOf(name)) : undefined;
  if (!is.isCall(found)) return comesFromLoop(context, name, 0, (list) => holdsRows(list, values));
  // Vue's code would throw where nothing is found.
  return (
    is.keyName(found.callee) === 'find' &&
    holdsRows((found.callee as is.Member).object, values) &&
    isGuarded(name, closest(name, is.isFunction)!)
  );
}

/** It is the position of one of the list's rows. */
export const isIndexIn = (context: Context, index: Node, values: Node[]): boolean =>
  comesFromLoop(context, index, 1, (list) => values.includes(list));

export function pathTo(context: Context, node: Node, values: Node[]): Path | undefined {
  if (values.includes(node)) return { root: node, steps: [] };
  if (node.type === 'Identifier')
    return isRow(context, node, values) ? { root: node, steps: [{ row: node.name }] } : undefined;
  const before = node.type === 'MemberExpression' ? pathTo(context, node.object, values) : undefined;
  const step = before && stepOf(context, node as is.Member, before, values);
  return step && { root: before.root, steps: [...before.steps, step] };
}

function stepOf(context: Context, access: is.Member, { steps }: Path, values: Node[]): Step | undefined {
  const field = is.keyName(access);
  if (field !== undefined) return /^(\d+|length)$/.test(field) ? undefined : { field };
  if (!steps.length && isIndexIn(context, access.property, values)) return { index: access };
  const isNamed = access.property.type === 'Identifier' && isOnlyOf(context, access.object, Kind.object);
  return isNamed ? { key: access } : undefined;
}

export type Change = (old: () => Node) => Node;

/** A copy of `base` in which the value at the end of the steps has changed. New names hide none of the code's. */
export function copyWith(base: () => Node, [step, ...rest]: Step[], change: Change, code: Node[]): Node {
  if (!step) return change(base);
  const inner = (part: () => Node): Node => copyWith(part, rest, change, code);
  if ('field' in step || 'key' in step) {
    const entry =
      'field' in step
        ? property(
            step.field,
            inner(() => member(base(), step.field)),
          )
        : property(
            clone(step.key.property),
            inner(() => expr`${base()}[${clone(step.key.property)}]`),
          );
    return object([{ type: 'SpreadElement', argument: base() as t.Expression }, entry]);
  }
  const item = nameUnusedIn([...code, base()], 'item', 'other', 'row');
  if ('row' in step)
    return expr`${base()}.map((${item}) => (${item} === ${step.row} ? ${inner(() => id(step.row))} : ${item}))`;
  const at = nameUnusedIn([...code, base()], 'index', 'position', 'at');
  return expr`${base()}.map((${item}, ${at}) => (${at} === ${clone(step.index.property)} ? ${inner(() => id(item))} : ${item}))`;
}
