// React's lint rules take any `useX()` for a hook. A composable that is called where no hook may be gets another name.
//   function submit() { useCart().clear() }   →   import { useCart as getCart } …; function submit() { getCart().clear() }
import type * as t from '@babel/types';
import { id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCallee, isFunction } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { bindingOf, bindingsOf } from '../shared/ast/scope';
import { componentsOf } from '../shared/component';
import { addImport, importsOf, removeSpecifier, RUNTIME, specifierName } from '../shared/imports';
import { rename } from '../shared/names';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { bindingOfFunction, functionOf } from './analysis/subject';

const BRANCHES = /^(If|For\w*|(Do)?While|Switch|Try)Statement$|^(Conditional|Logical)Expression$/;

function mayHoldHook(use: Node): boolean {
  const fn = closest(use, isFunction);
  const name = fn && ((fn as t.FunctionExpression).id?.name ?? bindingOfFunction(fn)?.name);
  if (!fn || fn.async || !/^(use[A-Z\d]|[A-Z])/.test(name ?? '')) return false;
  for (let inner = use; inner !== fn; inner = inner.parent!) {
    const outer = inner.parent as t.IfStatement & { left?: Node };
    if (BRANCHES.test(outer.type) && outer.test !== inner && outer.left !== inner) return false;
  }
  return true;
}

function renameOwnFunctions(unit: Unit): void {
  const own = componentsOf(unit)
    .flatMap(({ body }) => bindingsOf(body))
    .filter((binding) => /^use[A-Z]/.test(binding.name) && functionOf(binding));
  const misplaced = own.filter((binding) =>
    unit.referencesTo(binding).some((use) => isCallee(use) && !mayHoldHook(use)),
  );
  for (const binding of misplaced) rename(unit, binding, unit.freshName(binding.name.replace('use', 'apply')));
}

export default defineTransform({
  name: 'plain-hook-names',
  summary: 'Import a composable under another name where React allows no hook',
  group: 'plain',
  wants: /\bdefineComponent\b[^]*\buse[A-Z]/,
  run(unit) {
    const imports = importsOf(unit.program);
    const hasComponent = /\.[jt]sx$/.test(unit.path) || unit.mayHave('defineComponent');
    const isMigrated =
      unit.origin.file.path.endsWith('.vue') || imports.some(({ source }) => source.value.startsWith(RUNTIME));
    if (!hasComponent || !isMigrated) return;
    renameOwnFunctions(unit);
    const planned = imports
      .filter(({ source }) => source.value !== RUNTIME && !/^react\b/.test(source.value))
      .flatMap(({ source, specifiers }) =>
        specifiers
          .filter(({ local }) => /^use[A-Z]/.test(local.name))
          .map((specifier) => {
            const uses = unit.referencesTo(bindingOf(specifier.local)!);
            const misplaced = uses.filter((use) => isCallee(use) && !mayHoldHook(use));
            return { from: source.value, specifier, misplaced, isUnused: misplaced.length === uses.length };
          }),
      );
    for (const { from, specifier, misplaced, isUnused } of planned.filter((one) => one.misplaced.length)) {
      const subject = specifier.local.name.slice('use'.length);
      const name = unit.freshName(`get${subject}`, `current${subject}`);
      if (isUnused && specifier.type === 'ImportDefaultSpecifier') replace(specifier.local, id(name));
      else {
        addImport(unit, from, specifierName(specifier), name);
        if (isUnused) removeSpecifier(specifier);
      }
      for (const use of misplaced) replace(use, id(name));
    }
  },
});
