// React prints strings, numbers and null as Vue does, so `display` stays only around other values.
//   {display(count.value)}   →   {count.value}
import { replace } from '../shared/ast/edit';
import { vueCalls } from '../shared/imports';
import { contentOf, isNative, tagOf } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import { componentAround, setupMarkOf } from '../shared/component';

export default defineTransform({
  name: 'interpolation',
  summary: 'Print known strings and numbers without display()',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    for (const call of vueCalls(unit, 'display')) {
      const component = componentAround(call);
      const holder = call.parent?.type === 'JSXExpressionContainer' ? call.parent.parent : undefined;
      if (!component || !setupMarkOf(component) || (holder?.type !== 'JSXElement' && holder?.type !== 'JSXFragment'))
        continue;
      const [value] = call.arguments;
      // As a slot's content, null would bring the fallback where Vue shows an empty text.
      const silent = isNative(holder) && !/^(template|slot)$/.test(tagOf(holder)) ? NULLISH : 0;
      // React warns of NaN as an element's only child.
      const mayBeNaN =
        contentOf(holder.children).length === 1 && value.type === 'BinaryExpression' && value.operator === '/';
      if (!mayBeNaN && isOnly(shapes.of(value), Kind.string | Kind.number | silent)) replace(call, value);
    }
  },
});
