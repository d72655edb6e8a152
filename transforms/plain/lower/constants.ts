// What setup computed once moves above the component if it depends on nothing there, and is state otherwise.
//   const tabs = useSetup(() => ['All', 'Done'])   →   const tabs = ['All', 'Done']; function Tabs() { … }
import type * as t from '@babel/types';
import { expr, id, param, statement } from '../../shared/ast/build';
import { remove, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, lookup, referencesIn } from '../../shared/ast/scope';
import { importOf } from '../../shared/imports';
import { attributeName, attributeValue, elementOf, isNative, tagOf } from '../../shared/jsx';
import { onlyReads, watchesProps } from '../analysis/children';
import { Inertness } from '../analysis/inert';
import { isPrimitive } from '../analysis/kinds';
import { functionOf, isListenerName, isSlotName } from '../analysis/subject';
import { trace } from '../analysis/trace';
import { describe, Stays, type Plan } from './plan';

const ownNamesIn = ({ component }: Plan, value: Node): Node[] =>
  referencesIn(value).filter((use) => {
    const binding = bindingOf(use);
    return binding && contains(component.fn, binding.scope) && !contains(value, binding.scope);
  });

/** A table that the runtime let be made anew in each render has no need to be. */
function hoistTables(plan: Plan): void {
  const { context, component, unit } = plan;
  // Their types may be the component's own.
  if (component.fn.typeParameters || component.body.body.some((item) => item.type.startsWith('TS'))) return;
  for (const item of component.body.body) {
    const [declarator, other] = item.type === 'VariableDeclaration' && item.kind === 'const' ? item.declarations : [];
    const table = declarator?.id.type === 'Identifier' && !other ? is.withoutCasts(declarator.init!) : undefined;
    if (!table || !/^(Array|Object)Expression$/.test(table.type)) continue;
    const binding = bindingOf(declarator.id as t.Identifier)!;
    if (referencesIn(table).length || lookup(binding.name, unit.program) || unit.freeReferences(binding.name).length)
      continue;
    const { edits, escapes } = trace(context, context.usesOf(binding));
    if (edits.length || !escapes.every((node) => isPrimitive(context, node))) continue;
    plan.hoisted.add(binding.id);
  }
}

export function lowerConstants(plan: Plan): void {
  const { context, unit, inertness } = plan;
  const { hoisted } = plan;
  hoistTables(plan);
  const variables = plan.variablesOf('useSetup', 'setup');
  for (const { call, binding } of variables) {
    const [make] = call.arguments as t.ArrowFunctionExpression[];
    const obstacle =
      make.type === 'ArrowFunctionExpression' && make.body.type !== 'BlockStatement' && !call.typeParameters
        ? inertness.ofFirstValue(make)
        : call;
    if (obstacle)
      throw new Stays(
        'setup',
        `${binding.name} comes from ${describe(obstacle === call ? make : obstacle)}, which must run once in an instance`,
      );
    const own = ownNamesIn(plan, make).filter((use) => !hoisted.has(bindingOf(use as t.Identifier)!.id));
    if (own.some((use) => closest(use, is.isFunction) !== make || functionOf(bindingOf(use as t.Identifier))))
      throw new Stays('setup', `${binding.name} keeps a function of the first render`);
    const { edits, escapes } = trace(context, context.usesOf(binding));
    if (edits.length) throw new Stays('setup', `${binding.name} is edited in place`);
    const declarator = binding.declaration as t.VariableDeclarator;
    const whole = declarator.parent as t.VariableDeclaration;
    const isShareable =
      !own.length &&
      !new Inertness(context).ofCode(make) &&
      !some(make, (node) => node.type === 'NewExpression' || node.type === 'RegExpLiteral') &&
      (make.body.type === 'Identifier' ||
        escapes.every((node) => isPrimitive(context, node) || onlyReads(context, node)));
    const readsOnlyImports = referencesIn(make).every(
      (use) => !/^(let|var)$/.test(bindingOf(use)?.kind ?? '') || contains(make, bindingOf(use)!.id),
    );
    if (
      isShareable &&
      readsOnlyImports &&
      whole.declarations.length === 1 &&
      !lookup(binding.name, unit.program) &&
      binding.name !== plan.component.name
    ) {
      hoisted.add(binding.id);
      plan.edit(call, () => replace(call, make.body));
      continue;
    }
    plan.edit(declarator, () => {
      const type = is.annotationOf(binding.id);
      replace(
        call,
        type ? expr`${unit.react('useState')}<${type}>(${make})` : expr`${unit.react('useState')}(${make})`,
      );
      replace(binding.id, param`[${binding.name}]`);
    });
  }
  const moved = plan.component.body.body.filter(
    (item) => item.type === 'VariableDeclaration' && hoisted.has(item.declarations[0].id),
  );
  plan.edit(plan.component.body, () => {
    for (const item of moved) {
      remove(item);
      plan.hoist(item);
    }
  });
}

/** A plain component renders whenever its parent does, so a child would be given new objects more often than in Vue. */
export function keepIdentities(plan: Plan): void {
  const { context, unit } = plan;
  const named = new Set<string>();
  walk(plan.component.body, (node) => {
    if (node.type !== 'JSXAttribute' || isNative(elementOf(node))) return;
    const name = attributeName(node);
    const value = attributeValue(node);
    const element = elementOf(node);
    if (
      !value ||
      isListenerName(name) ||
      isSlotName(name) ||
      /^(key|className|style|slots|\w+(Style|Class))$/.test(name)
    )
      return;
    if (
      some(value, (inner) => is.isFunction(inner) && !is.isCall(inner.parent)) ||
      (value.type === 'Identifier' && ownNamesIn(plan, value).length && functionOf(bindingOf(value)))
    )
      throw new Stays('stale-read', `<${tagOf(element)}> may keep the function that it is given as ${name}`);
    const isMade = some(value, (inner) =>
      /^(Object|Array|New|Call|OptionalCall)Expression$|^JSX(Element|Fragment)$/.test(inner.type),
    );
    if (
      !isMade ||
      isPrimitive(context, value) ||
      importOf(element.openingElement.name)?.name === 'RouterLink' ||
      !watchesProps(context, element)
    )
      return;
    const isFixed =
      !ownNamesIn(plan, value).length && !some(value, (inner) => is.isCall(inner) || inner.type === 'NewExpression');
    const hasList = some(value, (inner) => inner.type === 'ArrayExpression');
    if (!isFixed)
      throw new Stays('timing', `<${tagOf(element)}> may watch ${name}, which is a new object in each render`);
    let variable = unit.freshName(name);
    for (let count = 2; named.has(variable); count++) variable = unit.freshName(`${name}${count}`);
    named.add(variable);
    const local = plan.newName([value], variable);
    plan.edit(node, () => {
      replace(value, id(local));
      // Apart from its tag, a literal needs a type that keeps its members narrow.
      const isReadOnly = unit.typescript && !hasList && value.type === 'ObjectExpression';
      const type =
        unit.typescript &&
        !isReadOnly &&
        `: ${unit.react('ComponentProps', { type: true })}<typeof ${tagOf(element)}>['${name}']`;
      plan.hoist(statement`const ${local}${type || ''} = ${value}${isReadOnly ? ' as const' : ''}`);
    });
  });
}
