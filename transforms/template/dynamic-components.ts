// A tag whose component is known only at run time, or is written for Vue's `h`, goes through `Dynamic`.
//   <component :is="tab" />   →   <Dynamic is={tab.value} />
import type * as t from '@babel/types';
import { expr, id } from '../shared/ast/build';
import { set } from '../shared/ast/edit';
import { isFunction, withoutCasts } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup, type Binding } from '../shared/ast/scope';
import { renderOf, setupComponents } from '../shared/component';
import { vueCallName } from '../shared/imports';
import { attribute, isNative, renameTag, tagOf } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { follow } from '../shared/shapes/declarations';
import { isOnly, Kind, mayBe } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

/** A function or an object of options, whatever type it is declared to have. */
export function isLiteralComponent(binding: Binding, { survey }: Unit): boolean {
  const declared = follow(binding, 'values', survey);
  const written = 'binding' in declared ? (declared.binding.declaration as t.VariableDeclarator).init : undefined;
  const value = written && withoutCasts(written);
  return isFunction(value) || value?.type === 'ObjectExpression';
}

/** `<pair.define>`: a member of a variable, which may hold a component of any kind. */
function memberSource(unit: Unit, element: t.JSXElement, shapes: Shapes): (() => Node) | undefined {
  const [head, ...members] = tagOf(element).split('.');
  const binding = lookup(head, element);
  if (!binding || binding.scope === unit.program) return undefined;
  const value = isOnly(shapes.ofBinding(binding), Kind.ref) ? ['value'] : [];
  return () => expr`${[head, ...value, ...members].join('.')}`;
}

function dynamicSource(unit: Unit, element: t.JSXElement, shapes: Shapes): (() => Node) | undefined {
  const { name } = element.openingElement;
  if (name.type === 'JSXMemberExpression') return memberSource(unit, element, shapes);
  const binding = name.type === 'JSXIdentifier' ? bindingOf(name) : undefined;
  if (!binding) return undefined;
  const shape = shapes.ofBinding(binding);
  if (isOnly(shape, Kind.ref)) return () => expr`${binding.name}.value`;
  const isVariable = binding.scope !== unit.program;
  if (
    isVariable &&
    /^(resolveComponent|define(Async)?Component)$/.test(
      vueCallName((binding.declaration as t.VariableDeclarator).init) ?? '',
    )
  )
    return undefined;
  if (isVariable && binding.kind !== 'param' && mayBe(shape, Kind.ref))
    return () => expr`${unit.runtime('unref')}(${binding.name})`;
  const isForVue = isOnly(shape, Kind.function | Kind.object | Kind.string) || isLiteralComponent(binding, unit);
  return isVariable || isForVue ? () => id(binding.name) : undefined;
}

export default defineTransform({
  name: 'dynamic-components',
  summary: 'Turn <component :is> and function components into <Dynamic>',
  run(unit) {
    const renders = setupComponents(unit).flatMap((component) => renderOf(component) ?? []);
    const shapes = new Shapes(unit.survey);
    for (const element of unit.find('JSXElement')) {
      if (tagOf(element) === 'component') renameTag(element, unit.runtime('Dynamic'));
      else if (!isNative(element) && renders.some((render) => contains(render, element))) {
        const source = dynamicSource(unit, element, shapes);
        if (!source) continue;
        const tag = element.openingElement;
        set(tag, 'attributes', [attribute('is', source()), ...tag.attributes]);
        renameTag(element, unit.runtime('Dynamic'));
      }
    }
  },
});
