// A line of text with several values, some of which need `display`, reads better as one template, and is one text node as in Vue.
//   {display(done)} of {display(total)}   →   {text`${done} of ${total}`}
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { set } from '../shared/ast/edit';
import { isJsx } from '../shared/ast/match';
import { originalText, type Node } from '../shared/ast/nodes';
import { componentAround } from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import { container, type JsxChild } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

const MIN_VALUES = 2;

const valueOf = (child: JsxChild): Node | undefined =>
  child.type === 'JSXExpressionContainer' ? child.expression : undefined;

const isDisplayed = (child: JsxChild): boolean => vueCallName(valueOf(child)) === 'display';

function isText(child: JsxChild, shapes: Shapes): boolean {
  if (child.type === 'JSXText') return !/[\n`$\\]|&\S+;/.test(originalText(child) || child.value);
  const value = valueOf(child);
  return (
    isDisplayed(child) ||
    (value?.type !== 'StringLiteral' && isOnly(shapes.of(value), Kind.string | Kind.number | NULLISH))
  );
}

function asTemplate(unit: Unit, run: JsxChild[]): Node {
  const values = run
    .filter(valueOf)
    .map((child) => (isDisplayed(child) ? (valueOf(child) as t.CallExpression).arguments[0] : valueOf(child)!));
  const source = run.map((child) => (child.type === 'JSXText' ? child.value : '${0}')).join('');
  const template = expr<t.TaggedTemplateExpression>`${unit.runtime('text')}${`\`${source}\``}`;
  template.quasi.expressions = values as t.Expression[];
  return container(template);
}

export default defineTransform({
  name: 'text-runs',
  summary: 'Write a line of displayed values as one text`…`',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const owners = vueCalls(unit, 'display')
      .filter(componentAround)
      .map(({ parent }) => parent!.parent);
    for (const owner of new Set(owners.filter(isJsx))) {
      const runs: JsxChild[][] = [[]];
      for (const child of owner.children) {
        if (isText(child, shapes)) runs.at(-1)!.push(child);
        else runs.push([child], []);
      }
      const isLong = (run: JsxChild[]): boolean => run.some(isDisplayed) && run.filter(valueOf).length >= MIN_VALUES;
      if (runs.some(isLong))
        set(
          owner,
          'children',
          runs.flatMap((run) => (isLong(run) ? [asTemplate(unit, run)] : run)),
        );
    }
  },
});
