// Neighbouring text and values on one line of JSX. Vue makes one text node of them, and React one of each.
import type * as t from '@babel/types';
import { expr } from './ast/build';
import { set } from './ast/edit';
import { stringValue, type Jsx } from './ast/match';
import { originalText, type Node } from './ast/nodes';
import { vueCallName } from './imports';
import { container, type JsxChild } from './jsx';

export interface Joining {
  /** Whether a value, without its `display`, may be part of a run. */
  accepts(value: Node, isDisplayed: boolean): boolean;
  minValues: number;
  /** The template's tag, if it needs one. */
  tag?: () => string;
}

const isDisplayed = (child: JsxChild): boolean =>
  child.type === 'JSXExpressionContainer' && vueCallName(child.expression) === 'display';

/** As a node of its own, `{' '}` stays collapsed in Chromium once the text before it has ended in a space. */
const isSpace = (child: JsxChild): boolean =>
  child.type === 'JSXExpressionContainer' && stringValue(child.expression) === ' ';

function valueOf(child: JsxChild): Node | undefined {
  if (child.type !== 'JSXExpressionContainer' || isSpace(child)) return undefined;
  return isDisplayed(child) ? (child.expression as t.CallExpression).arguments[0] : child.expression;
}

function asTemplate(run: JsxChild[], tag = ''): Node {
  const source = run.map((child) => (child.type === 'JSXText' ? child.value : isSpace(child) ? ' ' : '${0}')).join('');
  const built = expr<t.TaggedTemplateExpression | t.TemplateLiteral>`${`${tag}\`${source}\``}`;
  (built.type === 'TemplateLiteral' ? built : built.quasi).expressions = run.flatMap(
    (child) => valueOf(child) ?? [],
  ) as t.Expression[];
  return container(built);
}

/** Writes each long run that holds a `display` as one template literal. */
export function joinTextRuns(owner: Jsx, { accepts, minValues, tag }: Joining): void {
  if (owner.children.filter(({ type }) => type === 'JSXExpressionContainer').length < minValues) return;
  const isText = (child: JsxChild): boolean => {
    if (child.type === 'JSXText') return !/[\n`$\\]|&\S+;/.test(originalText(child) || child.value);
    const value = valueOf(child);
    return isSpace(child) || Boolean(value && value.type !== 'StringLiteral' && accepts(value, isDisplayed(child)));
  };
  const runs: JsxChild[][] = [[]];
  for (const child of owner.children) {
    if (isText(child)) runs.at(-1)!.push(child);
    else runs.push([child], []);
  }
  const isLong = (run: JsxChild[]): boolean => run.some(isDisplayed) && run.filter(valueOf).length >= minValues;
  if (runs.some(isLong))
    set(
      owner,
      'children',
      runs.flatMap((run) => (isLong(run) ? [asTemplate(run, tag?.())] : run)),
    );
}
