// A model is a prop and its update listener, read and written through one ref.
//   const title = defineModel<string>('title')   →   const title = useModel(props, 'title')
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { listenerName } from '../../runtime/src/dom/event-names';
import { expr, key, object, property, str, tsMember, tsType } from '../shared/ast/build';
import { append, clone, replace } from '../shared/ast/edit';
import { findProperty, propertyValue, stringValue, typeArgumentsOf } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { componentAround } from '../shared/component';
import { describeProp, modelNameOf } from '../shared/declared';
import { vueCalls } from '../shared/imports';
import { declareProp, listDeclaredNames, needsDeclaredNames, optionalMember, propsAt } from '../shared/props';
import { defineTransform } from '../shared/transform';
import { isRequired, typeOfDeclaration } from './runtime-props';

const LITERAL_TYPES: Partial<Record<Node['type'], string>> = {
  StringLiteral: 'string',
  NumericLiteral: 'number',
  BooleanLiteral: 'boolean',
};

export default defineTransform({
  name: 'define-model',
  summary: 'Turn defineModel into useModel, with its prop and its onUpdate listener',
  run(unit) {
    for (const call of vueCalls(unit, 'defineModel')) {
      const component = componentAround(call);
      if (!component) continue;
      const name = camelize(modelNameOf(call));
      const [written] = typeArgumentsOf(call);
      let options = call.arguments[stringValue(call.arguments[0]) === undefined ? 0 : 1] as Node | undefined;
      const inferred = findProperty(options, 'type')
        ? undefined
        : LITERAL_TYPES[propertyValue(options, 'default')?.type ?? 'Noop'];
      const type = (): Node => (written ? clone(written) : inferred ? tsType`${inferred}` : typeOfDeclaration(options));
      const listener = listenerName(`update:${name}`);
      declareProp(unit, component, name, () => tsMember`${key(name)}${isRequired(options) ? '' : '?'}: ${type()}`);
      declareProp(unit, component, listener, () => optionalMember(listener, tsType`(value: ${type()}) => void`));
      if (needsDeclaredNames(component)) {
        listDeclaredNames(component, 'props', [name]);
        listDeclaredNames(component, 'emits', [`update:${name}`]);
      }
      if (
        describeProp(written, unit.survey).isBoolean &&
        !findProperty(options, 'type') &&
        !findProperty(options, 'default')
      ) {
        options ??= object([]);
        if (options.type === 'ObjectExpression')
          append(options as t.ObjectExpression, 'properties', property('type', expr`Boolean`));
      }
      const args = [propsAt(unit, component, call), str(name), ...(options ? [options] : [])];
      replace(call, expr`${unit.runtime('useModel')}(${args})`);
    }
  },
});
