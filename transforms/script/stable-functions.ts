// A function is made anew on each render. Where someone keeps or compares it, it must stay the same.
//   function onKey() {}; addEventListener('keydown', onKey)   →   const onKey = useStable(function onKey() {})
import type * as t from '@babel/types';
import { expr, statement } from '../shared/ast/build';
import { asExpression, remove, replace } from '../shared/ast/edit';
import { isCall, isCallee, isFunctionValue, isMember, keyName, withCasts, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingsOf, type Binding, type Name } from '../shared/ast/scope';
import { addAtStart, renderOf, setupComponents, statementIn, type Component } from '../shared/component';
import { vueCallName } from '../shared/imports';
import { attributeName } from '../shared/jsx';
import { defineTransform } from '../shared/transform';

const FORGETS_ITS_ARGUMENT =
  /^(map|filter|forEach|find|findIndex|some|every|sort|reduce|then|catch|finally|set(Timeout|Interval)|requestAnimationFrame|nextTick|native|listen|templateRef|watch|useWatch)$/;

function functionOf({ declaration, id, kind }: Binding): Node | undefined {
  if (declaration.type === 'FunctionDeclaration') return declaration;
  const init =
    kind !== 'param' && declaration.type === 'VariableDeclarator' && declaration.id === id && declaration.init;
  return init && isFunctionValue(withoutCasts(init)) ? init : undefined;
}

function isKept(use: Node): boolean {
  const { parent } = withCasts(use);
  if (isCallee(withCasts(use)) || parent!.type === 'TSTypeQuery') return false;
  if (parent!.type === 'JSXExpressionContainer')
    return !/^(on[A-Z]|v-on|render[A-Z])/.test(attributeName(parent!.parent!));
  if (!isCall(parent)) return true;
  const callee =
    vueCallName(parent) ?? (isMember(parent.callee) ? keyName(parent.callee) : (parent.callee as t.Identifier).name);
  return !FORGETS_ITS_ARGUMENT.test(callee ?? '');
}

/** The statements from which a use can be reached: its own, and those that use the function it is in. */
function reachedFrom(uses: Node[], component: Component, usesOf: Map<Node, Name[]>): Set<Node> {
  const statements = new Set<Node>(uses.map((use) => statementIn(component.body, use)));
  for (const item of statements)
    for (const use of usesOf.get(item) ?? []) statements.add(statementIn(component.body, use));
  return statements;
}

export default defineTransform({
  name: 'stable-functions',
  summary: 'Keep the identity of functions that are stored or compared',
  run(unit) {
    for (const component of setupComponents(unit)) {
      const { body } = component;
      const functions = bindingsOf(body)
        .filter(functionOf)
        .map((binding) => ({ binding, home: statementIn(body, binding.id), uses: unit.referencesTo(binding) }));
      const usesOf = new Map<Node, Name[]>(functions.map(({ home, uses }) => [home, uses]));
      const render = renderOf(component);
      // All that the render does not reach belongs to the first render, and sees one function anyway.
      const unstable = functions
        .filter(({ uses }) => reachedFrom(uses.filter(isKept), component, usesOf).has(render!))
        .map(({ binding, home, uses }) => {
          const isEarlier = (item: Node): boolean =>
            !usesOf.has(item) && body.body.indexOf(item as t.Statement) < body.body.indexOf(home);
          return { binding, isNeededEarlier: [...reachedFrom(uses, component, usesOf)].some(isEarlier) };
        });
      for (const { binding, isNeededEarlier } of unstable) {
        const fn = functionOf(binding)!;
        const stable = unit.runtime('useStable');
        if (fn.type !== 'FunctionDeclaration') {
          replace(fn, expr`${stable}(${fn})`);
          continue;
        }
        const overloads = body.body.filter(
          (item) => item.type === 'TSDeclareFunction' && item.id?.name === binding.name,
        );
        const value = overloads.length
          ? expr`${unit.runtime('useSetup')}(() => {${[...overloads, fn, statement`return ${binding.name}`]}})`
          : expr`${stable}(${asExpression(fn)})`;
        const constant = statement`const ${binding.name} = ${value}`;
        overloads.forEach(remove);
        replace(fn, constant);
        // A constant is not hoisted as the declaration was.
        if (isNeededEarlier) {
          remove(constant);
          addAtStart(component, constant);
        }
      }
    }
  },
});
