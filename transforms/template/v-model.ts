// On a field, `model` keeps Vue's handling of the caret, input methods and value types. A component gets two props.
//   <input v-model="form.name" />   →   <input ref={model(form, 'name')} />
//   <Field v-model:title="title" />   →   <Field title={title.value} onUpdateTitle={(value) => (title.value = value)} />
import { camelize } from '@vue/shared';
import { listenerName } from '../../runtime/src/dom/event-names';
import { expr, object, property, str } from '../shared/ast/build';
import { clone, remove, replace } from '../shared/ast/edit';
import { isMember, keyName, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { directivesOn, EXACT_MODEL, findDirectives, type Directive } from '../shared/directives';
import { attribute, isNative, tagOf } from '../shared/jsx';
import { nameUnusedIn } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { replaceWithBinding, replaceWithProps } from './bindings';

const flags = (names: string[]): Node[] => names.map((name) => property(name, expr`true`));

function onField(unit: Unit, directive: Directive, target: Node): void {
  const options = flags(directive.modifiers.filter((name) => /^(lazy|number|trim)$/.test(name)));
  for (const { arg = '', value, attribute: written } of directivesOn(directive.element, 'bind')) {
    if (!/^(true|false)-value$/.test(arg)) continue;
    remove(written);
    options.push(property(camelize(arg), value!));
  }
  const name = keyName(target);
  const place = !isMember(target)
    ? [expr`{ get value() { return ${target} }, set value(next) { ${clone(target)} = next } }`]
    : name === 'value'
      ? [target.object]
      : [target.object, name === undefined ? target.property : str(name)];
  replaceWithBinding(
    unit,
    directive,
    expr`${unit.runtime('model')}(${options.length ? [...place, object(options)] : place})`,
  );
}

function onComponent(unit: Unit, shapes: Shapes, directive: Directive, target: Node): void {
  const { argument, value } = directive;
  const modifiers = directive.modifiers.filter((name) => name !== EXACT_MODEL);
  // Vue does not check that the variable can take all that the child emits, and many cannot.
  const fits = !unit.typescript || (directive.modifiers.includes(EXACT_MODEL) && !shapes.of(target).isNarrow);
  const parameter = nameUnusedIn([target], 'value', 'next');
  const update = expr`(${parameter}${fits ? '' : ': any'}) => ${expr`${clone(target)} = ${parameter}`}`;
  if (argument && directive.arg === undefined) {
    const props = [property(argument, value!), property(expr`'onUpdate:' + ${clone(argument)}`, update)];
    if (modifiers.length) props.push(property(expr`${clone(argument)} + 'Modifiers'`, object(flags(modifiers))));
    return replace(directive.attribute, attribute('v-bind', object(props)));
  }
  const name = camelize(directive.arg ?? 'modelValue');
  const props: [string, Node][] = [
    [name, value!],
    [listenerName(`update:${name}`), update],
  ];
  if (modifiers.length) props.push([`${name === 'modelValue' ? 'model' : name}Modifiers`, object(flags(modifiers))]);
  replaceWithProps(directive, props);
}

export default defineTransform({
  name: 'v-model',
  summary: 'Bind fields with model(), and components with a prop and an onUpdate listener',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    for (const directive of findDirectives(unit, 'model')) {
      const { element, value } = directive;
      const target = value && withoutCasts(value);
      if (!target || (target.type !== 'Identifier' && target.type !== 'MemberExpression')) {
        unit.report(
          'unsupported-directive',
          'This v-model was dropped: its value cannot be assigned to.',
          directive.attribute,
        );
        remove(directive.attribute);
      } else if (isNative(element) && tagOf(element) !== 'component') onField(unit, directive, target);
      else onComponent(unit, shapes, directive, target);
    }
  },
});
