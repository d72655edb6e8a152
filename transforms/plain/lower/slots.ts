// An outlet needs no helper where every caller gives either nothing or something that shows.
//   {renderSlot(props, 'default', undefined, () => <em>None</em>)}   →   {children ?? <em>None</em>}
import type * as t from '@babel/types';
import { slotProp } from '../../../runtime/src/component/names';
import { expr } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { vueCallName, vueName } from '../../shared/imports';
import { contentOf, tagOf } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import type { Context } from '../analysis/context';
import { mayBeFunction } from '../analysis/inert';
import { isOnlyOf } from '../analysis/kinds';
import { returnedBy } from '../analysis/subject';
import { Stays, type Plan } from './plan';
import type { Props } from './props';

const anyShows = (context: Context, holder: is.Jsx): boolean =>
  contentOf(holder.children).some((child) => shows(context, child));

function shows(context: Context, node: Node | undefined): boolean {
  if (!node) return false;
  if (is.isFunction(node)) return returnedBy(node).every((value) => shows(context, value));
  if (node.type === 'JSXExpressionContainer') return shows(context, node.expression);
  if (node.type === 'ConditionalExpression') return shows(context, node.consequent) && shows(context, node.alternate);
  if (!is.isJsx(node))
    return (
      node.type === 'JSXText' ||
      vueCallName(node) === 'display' ||
      node.type === 'TaggedTemplateExpression' ||
      isOnlyOf(context, node, Kind.string | Kind.number)
    );
  const isWrapper =
    node.type === 'JSXFragment' || tagOf(node) === 'Fragment' || vueName(node.openingElement.name) === 'Lazy';
  return !isWrapper || anyShows(context, node);
}

export function lowerSlots(plan: Plan, props: Props): void {
  const { context } = plan;
  const outlets = plan.callsOf('renderSlot');
  const slotOf = (call: t.CallExpression): string => is.stringValue(call.arguments[1]) ?? '';
  for (const call of outlets) {
    const [, , scope, fallback] = call.arguments as (t.Expression | undefined)[];
    const name = slotProp(slotOf(call));
    if (
      !/^[a-z][A-Za-z\d-]*$/.test(slotOf(call)) ||
      (fallback && (fallback as t.ArrowFunctionExpression).expression === false)
    )
      throw new Stays('slots', 'a slot has no fixed name');
    const given = plan.sites
      .flat()
      .filter((passed) => passed.name === name)
      .map(({ value }) => value);
    // Several children stand as their element.
    const isShown = (value: Node): boolean =>
      (value.parent!.type !== 'JSXExpressionContainer' || !is.isJsx(value.parent!.parent)) &&
      name === 'children' &&
      is.isJsx(value)
        ? anyShows(context, value)
        : shows(context, value);
    if (fallback && !given.every(isShown))
      throw new Stays(
        'slots',
        `the content for "${slotOf(call)}" may come to nothing, and then Vue shows the fallback`,
      );
    const isScoped = scope !== undefined && !is.isName(scope, 'undefined');
    const takesScope = given.some((value) => !is.isFunction(value) || value.params.length > 0);
    if (!isScoped && (name === 'children' ? given.some(mayBeFunction) : takesScope))
      throw new Stays('slots', `a caller expects a scope for "${slotOf(call)}"`);
    plan.keepComments(
      call,
      [scope, (fallback as t.ArrowFunctionExpression | undefined)?.body].filter((part) => part !== undefined),
      'slots',
    );
    const variable = props.variable(name, outlets);
    plan.accesses.reads.set(call.arguments[0], [`props.${name}`]);
    const isAlwaysFunction =
      name !== 'children' || (!plan.unit.typescript && given.length > 0 && given.every(is.isFunction));
    plan.edit(call, () => {
      const values = isScoped ? [call.arguments[2]] : [];
      const content = isAlwaysFunction
        ? expr`${variable}?.(${values})`
        : isScoped
          ? expr`typeof ${variable} === 'function' ? ${variable}(${values}) : ${variable}`
          : expr`${variable}`;
      replace(call, fallback ? expr`${content} ?? ${(fallback as t.ArrowFunctionExpression).body}` : content);
    });
  }
}
