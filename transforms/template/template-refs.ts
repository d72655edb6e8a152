// A template ref is filled by a binding, since a Vue ref is no React ref.
//   <input ref="field" />   →   <input ref={templateRef(field)} />
import type * as t from '@babel/types';
import { expr, id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCall, isFunctionValue, keyName, stringValue } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { lookup } from '../shared/ast/scope';
import { componentAround, declareOnce, type Component } from '../shared/component';
import { importOf, vueCallName, vueCalls } from '../shared/imports';
import { attribute, attributeName, attributeValue, elementOf, findAttribute, isNative } from '../shared/jsx';
import { reach } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, mayBe } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

/** The variable that Vue fills for a name: one made by `useTemplateRef`, or a ref of that name. */
function variableFor(unit: Unit, component: Component, name: string, place: Node, shapes: Shapes): Node | undefined {
  const isClaimed = vueCalls(unit, 'useTemplateRef').some((call) => stringValue(call.arguments[0]) === name);
  const binding = isClaimed ? undefined : lookup(name, component.body);
  if (!binding || binding.kind === 'param' || !mayBe(shapes.ofBinding(binding), Kind.ref)) return undefined;
  const { init } = binding.declaration as t.VariableDeclarator;
  if (vueCallName(init) === 'computed') return undefined;
  // VueUse's `templateRef` cannot be written to. It reads `$refs`.
  if (isCall(init) && importOf(init.callee)?.name === 'templateRef') return undefined;
  if (binding.kind === 'import' && !isOnly(shapes.ofBinding(binding), Kind.ref)) return undefined;
  reach(unit, binding, place);
  return id(name);
}

export default defineTransform({
  name: 'template-refs',
  summary: 'Bind ref="name" and :ref to the element or component',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const refs = unit.find('JSXAttribute', (written) => {
      const name = attributeName(written);
      return name === 'v-bind:ref' || (name === 'ref' && written.value?.type === 'StringLiteral');
    });
    const readsRefs = refs.length > 0 && /\$refs\b|\.refs\b/.test(unit.input.source);
    for (const written of refs) {
      const component = componentAround(written);
      const value = attributeValue(written);
      if (!component || !value) continue;
      const name = stringValue(value);
      const element = elementOf(written);
      const isLoop = (node: Node): boolean => node.type === 'JSXElement' && Boolean(findAttribute(node, 'v-for'));
      const isFunction = isFunctionValue(value) || isOnly(shapes.of(value), Kind.function);
      const helper = unit.runtime(
        !isFunction && (isLoop(element) || closest(element, isLoop)) ? 'refList' : 'templateRef',
      );
      const variable = name === undefined ? undefined : variableFor(unit, component, name, written, shapes);
      const isSlotContent = closest(element, (node) => node.type === 'JSXElement' && !isNative(node));
      const owner = (): Node[] =>
        readsRefs && isSlotContent && !isFunction ? [id(declareOnce(unit, component, 'useInstance', 'instance'))] : [];
      const bindings = [
        ...(variable ? [expr`${helper}(${variable})`] : []),
        ...(!variable || (readsRefs && unit.named(name!).some(({ parent }) => keyName(parent) === name))
          ? [expr`${helper}(${[value, ...owner()]})`]
          : []),
      ];
      replace(
        written,
        attribute('ref', bindings.length > 1 ? expr`${unit.runtime('attach')}(${bindings})` : bindings[0]),
      );
    }
  },
});
