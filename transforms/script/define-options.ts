// What is left of a component's options goes to `observer`.
//   defineOptions({ inheritAttrs: false })   →   observer(function Foo() { … }, { inheritAttrs: false })
import { Refusal } from '../diagnostics';
import { keyName, stringValue, withoutCasts } from '../shared/ast/match';
import { componentAround, removeDefinition, setOption } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';

/** These are for `options-api`. Dropping one would change what the component does. */
const HAS_BEHAVIOUR =
  /^(data|computed|methods|watch|mixins|extends|setup|render|template|props|emits|provide|inject|expose|(before[A-Z].*|created|mounted|updated|unmounted|(de)?activated))$/;

export default defineTransform({
  name: 'define-options',
  summary: 'Pass the name and inheritAttrs to observer',
  run(unit) {
    for (const call of vueCalls(unit, 'defineOptions')) {
      const component = componentAround(call);
      if (!component) continue;
      const options = call.arguments[0] && withoutCasts(call.arguments[0]);
      for (const option of options?.type === 'ObjectExpression' ? options.properties : options ? [options] : []) {
        const name = keyName(option);
        if (option.type !== 'ObjectProperty' || name === undefined || HAS_BEHAVIOUR.test(name)) {
          throw new Refusal(
            'unsupported-option',
            `The option ${name ? `"${name}"` : 'here'} could not be converted.`,
            unit.origin.offsetOf(option.start ?? 0),
          );
        }
        // `sfc` has already used a plain name.
        if (name !== 'name' || stringValue(option.value) === undefined) setOption(component, name, option.value);
      }
      removeDefinition(call);
    }
  },
});
