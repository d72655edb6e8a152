// An async component that depends on no instance is defined once, in the module, as React's `lazy` would be.
//   function App() { const Map = defineAsyncComponent(() => import('./Map')) }   →   const Map = …; function App() {}
import type * as t from '@babel/types';
import { insertBefore, remove, withBlankLine } from '../shared/ast/edit';
import { findProperty, isFunctionValue } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup, referencesIn } from '../shared/ast/scope';
import { declaratorOf, setupOwnerOf, statementIn } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

function dropHydration(unit: Unit, call: t.CallExpression): void {
  const strategy = findProperty(call.arguments[0], 'hydrate');
  if (!strategy) return;
  unit.report(
    'lazy-hydration',
    'The `hydrate` strategy is gone: this component loads when it is first rendered.',
    strategy,
  );
  remove(strategy);
}

const isImport = (node: Node): boolean =>
  node.type === 'ImportExpression' || (node.type === 'CallExpression' && node.callee.type === 'Import');

/** Any other loader, or an `onError`, could tell that it is no longer called for each instance. */
function onlyImports(source: Node | undefined): boolean {
  if (source?.type !== 'ObjectExpression') return isFunctionValue(source) && isImport(source.body);
  const loader = findProperty(source, 'loader');
  return loader?.type === 'ObjectProperty' && onlyImports(loader.value) && !findProperty(source, 'onError');
}

function hoist(unit: Unit, call: t.CallExpression): void {
  const [component, declarator] = [setupOwnerOf(call), declaratorOf(call)];
  const declaration = declarator?.parent as t.VariableDeclaration | undefined;
  if (!component || declarator?.id.type !== 'Identifier' || !onlyImports(call.arguments[0])) return;
  if (declaration!.kind !== 'const' || declaration!.declarations.length > 1) return;
  const { name } = declarator.id;
  const isNameTaken = lookup(name, unit.program) || name === component.name || unit.freeReferences(name).length > 0;
  const needsInstance = referencesIn(declarator).some((use) => {
    const binding = bindingOf(use);
    return binding?.kind !== 'import' && !(binding && contains(call, binding.scope));
  });
  if (isNameTaken || needsInstance) return;
  const home = statementIn(unit.program, component.call);
  const previous = unit.program.body[unit.program.body.indexOf(home) - 1];
  remove(declaration!);
  insertBefore(home, previous?.type === 'VariableDeclaration' ? declaration! : withBlankLine(declaration!));
  withBlankLine(home);
}

export default defineTransform({
  name: 'async-component',
  summary: 'defineAsyncComponent leaves the component where it can, and loses `hydrate`',
  wants: /\bhydrate\b/,
  run(unit) {
    for (const call of vueCalls(unit, 'defineAsyncComponent')) {
      dropHydration(unit, call);
      hoist(unit, call);
    }
  },
});
