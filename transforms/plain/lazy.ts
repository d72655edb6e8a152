// Slot content that cannot throw is made at once.
//   <Tag><Lazy>{() => t('new')}</Lazy></Tag>   →   <Tag>{t('new')}</Tag>
import type * as t from '@babel/types';
import { replace, set } from '../shared/ast/edit';
import { isJsx, keyName } from '../shared/ast/match';
import { contains, some, type Node } from '../shared/ast/nodes';
import { bindingOf, isReference } from '../shared/ast/scope';
import { vueCallName, vueName } from '../shared/imports';
import { container, contentOf, isLayout } from '../shared/jsx';
import { Kind } from '../shared/shapes/shape';
import type { Context } from './analysis/context';
import { isOnlyOf } from './analysis/kinds';
import { functionOf, initOf } from './analysis/subject';
import { mayThrow } from './analysis/throwing';

const contentIn = (lazy: t.JSXElement): Node | undefined =>
  ((contentOf(lazy.children)[0] as t.JSXExpressionContainer).expression as t.ArrowFunctionExpression).body;

/** The text between an arrow and its body, where a comment may stand. */
const leadOf = ({ was, parent }: Node): string =>
  was && parent!.was?.from === was.from ? was.from.text.slice(parent!.was.start, was.start) : '';

/** On the runtime, a read of a computed value runs its getter, and a function may have effects. */
const runsCode = (node: Node): boolean =>
  isReference(node) && (vueCallName(initOf(bindingOf(node))) === 'useComputed' || Boolean(functionOf(bindingOf(node))));

export function unwrapLazy(context: Context, component: Node, staysOnRuntime = false): void {
  if (!context.unit.mayHave('Lazy')) return;
  // By itself, an undefined value would say that the slot was not given.
  const isText = (value: Node): boolean =>
    vueCallName(value) === 'display' || isOnlyOf(context, value, Kind.string | Kind.number);
  const isContent = (child: Node): boolean => child.type !== 'JSXExpressionContainer' || isText(child.expression);
  const planned = context.unit
    .find('JSXElement')
    .filter((element) => vueName(element.openingElement.name) === 'Lazy' && contains(component, element))
    .flatMap((lazy) => {
      const content = contentIn(lazy);
      if (!content || !isJsx(lazy.parent) || content.notes || leadOf(content).includes('//')) return [];
      if ((staysOnRuntime && some(content, runsCode)) || mayThrow(context, content)) return [];
      const isOpened =
        content.type === 'JSXFragment' &&
        lazy.parent.children.every((child) => child === lazy || isLayout(child)) &&
        contentOf(content.children).some(isContent);
      const isRows = content.type === 'CallExpression' && keyName(content.callee) === 'map';
      return isJsx(content) || isText(content) || isRows ? [{ lazy, isOpened }] : [];
    });
  for (const { lazy, isOpened } of planned.toReversed()) {
    const content = Object.assign(contentIn(lazy)!, { asBlock: false });
    if (isOpened) set(lazy.parent as t.JSXElement, 'children', (content as t.JSXFragment).children);
    else replace(lazy, isJsx(content) ? content : container(content));
  }
}
