// v-html and v-text set an element's whole content.
//   <p v-html="body" />   →   <p dangerouslySetInnerHTML={{ __html: body.value }} />
import { expr } from '../shared/ast/build';
import { remove, set } from '../shared/ast/edit';
import { findDirectives } from '../shared/directives';
import { container, isNative } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { mayBe, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import { replaceWithProps } from './bindings';
import { allowEditing } from './editable';

export default defineTransform({
  name: 'v-html',
  summary: 'Turn v-html into dangerouslySetInnerHTML, and v-text into a child',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    for (const directive of findDirectives(unit, 'html')) {
      const { element, value } = directive;
      // React leaves the old content where the new is null.
      const last = value!.type === 'LogicalExpression' && value!.operator !== '&&' ? value!.right : value;
      const html = mayBe(shapes.of(last), NULLISH) ? expr`${value} ?? ''` : value;
      set(element, 'children', []);
      replaceWithProps(directive, [
        isNative(element) ? ['dangerouslySetInnerHTML', expr`{ __html: ${html} }`] : ['innerHTML', html!],
      ]);
    }
    for (const directive of findDirectives(unit, 'text')) {
      const text = expr`${unit.runtime('display')}(${directive.value})`;
      if (!isNative(directive.element)) replaceWithProps(directive, [['textContent', text]]);
      else {
        remove(directive.attribute);
        set(directive.element, 'children', [container(text)]);
        allowEditing(directive.element);
      }
    }
  },
});
