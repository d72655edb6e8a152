// The texts that an expression takes from a table that is written out.
//   const sizes = [{ id: 's' }, { id: 'm' }]; sizes.map((size) => size.id)   →   's', 'm'
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { follow } from '../../shared/shapes/declarations';
import type { Context } from './context';
import { initOf } from './subject';
import { trace } from './trace';

type Values = (Node | null | undefined)[];

const itemsOf = (list: Node | null | undefined): Values =>
  list?.type === 'ArrayExpression' ? list.elements : [undefined];

/** The literals that an expression stands for, all of them in turn if it is a loop's row. */
function literalsOf(context: Context, written: Node | null | undefined, depth: number): Values {
  const node = written && is.withoutCasts(written);
  const of = (inner: Node | null | undefined): Values => literalsOf(context, inner, depth + 1);
  if (!node || depth > 8) return [undefined];
  if (vueCallName(node) === 'useSetup') return of(((node as is.Call).arguments[0] as is.FunctionValue).body);
  if (is.isMember(node)) {
    const key = is.keyName(node) ?? '';
    const isWhole = (owner: Node | null | undefined): boolean =>
      owner?.type === 'ObjectExpression' && owner.properties.every(is.keyName);
    return of(node.object).flatMap((owner) =>
      of(isWhole(owner) ? is.propertyValue(owner, key) : /^\d+$/.test(key) ? itemsOf(owner)[Number(key)] : undefined),
    );
  }
  const local = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (!local) return [node];
  const loop = local.declaration.parent;
  if (local.kind === 'param') {
    const isRow =
      is.isCall(loop) &&
      is.keyName(loop.callee) === 'map' &&
      (local.declaration as is.FunctionValue).params[0] === local.id;
    return isRow
      ? of((loop.callee as is.Member).object)
          .flatMap(itemsOf)
          .flatMap(of)
      : [undefined];
  }
  const declared = follow(local, 'values', context.survey);
  const binding = 'binding' in declared && declared.binding.kind === 'const' ? declared.binding : undefined;
  return binding && !trace(context, context.usesOf(binding)).edits.length ? of(initOf(binding)) : [undefined];
}

export function textsOf(context: Context, node: Node): string[] | undefined {
  const texts = literalsOf(context, node, 0).map(is.stringValue);
  return texts.includes(undefined) ? undefined : (texts as string[]);
}
