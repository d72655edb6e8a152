// The names that Vue gives every template come from hooks.
//   $attrs  $el  $money(1)   →   attrs  instance.$el  globals.$money(1)
import { id, member } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { contains } from '../shared/ast/nodes';
import { bindingOf, isReference } from '../shared/ast/scope';
import { componentAround, declareOnce, renderOf, setupMarkOf } from '../shared/component';
import { defineTransform } from '../shared/transform';

const OF_INSTANCE = /^\$(el|parent|root|refs|options|data|watch|forceUpdate)?$/;
const OF_OTHER_TRANSFORMS = /^\$(props|emit|slots|event|route|router)$/;

export default defineTransform({
  name: 'instance-properties',
  summary: "Read $attrs, $refs and the app's global properties through hooks",
  run(unit) {
    const uses = unit
      .find('Identifier', ({ name }) => name[0] === '$')
      .filter((use) => isReference(use) && !bindingOf(use));
    for (const use of uses) {
      const { name } = use;
      const component = componentAround(use);
      const render = component && setupMarkOf(component) && renderOf(component);
      if (!render || !contains(render, use) || OF_OTHER_TRANSFORMS.test(name)) continue;
      const hook = (helper: string, ...names: string[]): ReturnType<typeof id> =>
        id(declareOnce(unit, component, helper, ...names));
      if (name === '$attrs') replace(use, hook('useAttrs', 'attrs', 'givenAttrs'));
      else if (name === '$nextTick') replace(use, id(unit.runtime('nextTick')));
      else if (OF_INSTANCE.test(name)) replace(use, member(hook('useInstance', 'instance'), name));
      else
        replace(use, name === '$globals' ? hook('useGlobals', 'globals') : member(hook('useGlobals', 'globals'), name));
    }
  },
});
