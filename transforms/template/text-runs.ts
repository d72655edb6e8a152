// A line of text with several values, some of which need `display`, reads better as one template, and is one text node as in Vue.
//   {display(done)} of {display(total)}   →   {text`${done} of ${total}`}
import { replace } from '../shared/ast/edit';
import { isJsx } from '../shared/ast/match';
import { componentAround } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { isLayout } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { joinTextRuns } from '../shared/text-runs';
import { defineTransform } from '../shared/transform';

export default defineTransform({
  name: 'text-runs',
  summary: 'Write a line of displayed values as one text`…`',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const owners = vueCalls(unit, 'display')
      .filter(componentAround)
      .map(({ parent }) => parent!.parent);
    for (const owner of new Set(owners.filter(isJsx))) {
      joinTextRuns(owner, {
        accepts: (value, isDisplayed) => isDisplayed || isOnly(shapes.of(value), Kind.string | Kind.number | NULLISH),
        minValues: 2,
        tag: () => unit.runtime('text'),
      });
      const [only, ...others] = owner.children.filter((child) => !isLayout(child));
      const line = only?.type === 'JSXExpressionContainer' && !others.length ? only.expression : undefined;
      const isSlot = owner.type === 'JSXFragment' && owner.parent!.type === 'ArrowFunctionExpression';
      if (isSlot && line?.type === 'TaggedTemplateExpression' && !owner.notes) replace(owner, line);
    }
  },
});
