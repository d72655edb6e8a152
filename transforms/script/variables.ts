// A variable that is assigned again must outlive the render that declared it.
//   let timer = 0; timer = 1   →   const timer = useRef(0); timer.current = 1
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, id, statement, tsType } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { annotationOf, isWritten } from '../shared/ast/match';
import { originalText, type Node } from '../shared/ast/nodes';
import { bindingOf, namesIn, type Name } from '../shared/ast/scope';
import { setupComponents, type Component } from '../shared/component';
import { vueCallName } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { isInert } from './inert';

function cellFor(unit: Unit, component: Component, { id: variable, init }: t.VariableDeclarator): Node {
  const written = annotationOf(variable);
  const isUntyped = !init || init.type === 'NullLiteral' || (init.type === 'ArrayExpression' && !init.elements.length);
  const type = written ?? (unit.typescript && isUntyped ? tsType`any` : undefined);
  const initial =
    init ??
    (!unit.typescript
      ? undefined
      : written && !/undefined|any/.test(originalText(written))
        ? expr`undefined!`
        : id('undefined'));
  if (isInert(init, component) || vueCallName(init)?.startsWith('use')) {
    const args = initial ? [initial] : [];
    return type ? expr`${unit.react('useRef')}<${type}>(${args})` : expr`${unit.react('useRef')}(${args})`;
  }
  const setup = unit.runtime('useSetup');
  return type
    ? expr`${setup}<{ current: ${type} }>(() => ({ current: ${initial} }))`
    : expr`${setup}(() => ({ current: ${initial} }))`;
}

function convert(
  unit: Unit,
  component: Component,
  declarator: t.VariableDeclarator,
  assigned: Map<string, Name[]>,
): Node[] {
  const variables = namesIn(declarator.id).filter(({ name }) => assigned.has(name));
  if (!variables.length)
    return [statement`let ${declarator.id}${declarator.init ? ' = ' : ''}${declarator.init ?? undefined}`];
  if (declarator.id.type === 'Identifier')
    return [statement`const ${declarator.id.name} = ${cellFor(unit, component, declarator)}`];
  // The pattern takes the first values under other names, and `run-once` sees that it does so once.
  const cells = variables.map((variable) => {
    const { name } = variable;
    const first = unit.freshName(`initial${capitalize(name)}`);
    replace(variable, id(first));
    return statement`const ${name} = ${unit.react('useRef')}(${first})`;
  });
  return [statement`const ${declarator.id} = ${declarator.init!}`, ...cells];
}

export default defineTransform({
  name: 'variables',
  summary: 'Keep top-level let variables in useRef',
  run(unit) {
    for (const component of setupComponents(unit)) {
      const declarations = component.body.body.filter(
        (item): item is t.VariableDeclaration => item.type === 'VariableDeclaration' && item.kind !== 'const',
      );
      const assigned = new Map<string, Name[]>();
      for (const variable of declarations.flatMap((item) =>
        item.declarations.flatMap((declarator) => namesIn(declarator.id)),
      )) {
        const uses = unit.referencesTo(bindingOf(variable)!);
        if (uses.some(isWritten)) assigned.set(variable.name, uses);
      }
      for (const [name, uses] of assigned) {
        for (const use of uses)
          replace(
            use,
            use.parent!.type === 'TSTypeQuery'
              ? tsType<t.TSTypeQuery>`typeof ${name}.current`.exprName
              : expr`${name}.current`,
          );
      }
      for (const declaration of declarations) {
        if (
          !declaration.declarations.some((declarator) => namesIn(declarator.id).some(({ name }) => assigned.has(name)))
        )
          continue;
        replace(
          declaration,
          ...declaration.declarations.flatMap((declarator) => convert(unit, component, declarator, assigned)),
        );
      }
    }
  },
});
