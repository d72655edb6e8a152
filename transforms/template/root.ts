// A template with one root needs no fragment, and only then do attributes fall through to it.
//   return (<><main /></>)   →   return <main />
import { statement } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { renderOf, setupComponents } from '../shared/component';
import { vueCallName } from '../shared/imports';
import { asExpression, contentOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';

export default defineTransform({
  name: 'root',
  summary: 'Drop the fragment around a single root',
  run(unit) {
    for (const component of setupComponents(unit)) {
      const render = renderOf(component);
      if (render?.argument?.type !== 'JSXFragment') continue;
      const { children } = render.argument;
      const [only, second] = contentOf(children);
      const value = only?.type === 'JSXExpressionContainer' ? only.expression : only;
      const isSingle =
        /^(JSXElement|ConditionalExpression|LogicalExpression)$/.test(value?.type) ||
        (value?.type === 'CallExpression' && value.callee.type === 'Identifier' && !vueCallName(value));
      if (!second && isSingle) replace(render, statement`return ${asExpression(children)}`);
    }
  },
});
