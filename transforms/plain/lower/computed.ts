// A computed value becomes a constant, or `useMemo` where it is an object or takes several statements.
//   const double = useComputed(() => count.value * 2)   →   const double = count * 2
import type * as t from '@babel/types';
import { annotation, expr, id, statement } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn, type Binding, type Name } from '../../shared/ast/scope';
import { statementIn } from '../../shared/component';
import { vueCallName } from '../../shared/imports';
import { cellCallName } from '../analysis/cells';
import { isPrimitive } from '../analysis/kinds';
import { functionOf, initOf, isPropsObject, isTranslate } from '../analysis/subject';
import { isAlwaysReached, mayThrow } from '../analysis/throwing';
import { trace } from '../analysis/trace';
import { describe, Stays, type Plan } from './plan';
import { cellOf, type Cell } from './state';

/** The uses, in some code, of what the component itself declares. */
export function ownReferences({ component, propsReadAt }: Plan, code: Node): Name[] {
  return referencesIn(code).filter(
    (use) =>
      !(propsReadAt.size && closest(use, (outer) => propsReadAt.has(outer))) &&
      !use.parent!.type.match(/^TS(Type|Qualified)/) &&
      bindingOf(use)?.scope === component.body &&
      !isPropsObject(use),
  );
}

/** The functions and computed values that some code reaches, and the variables that they read. */
function reachedBy(plan: Plan, code: Node): { parts: Set<Node>; bindings: Binding[] } {
  const parts = new Set([code]);
  const bindings: Binding[] = [];
  for (const part of parts) {
    for (const binding of ownReferences(plan, part).map((use) => bindingOf(use)!)) {
      const inner =
        functionOf(binding) ??
        (cellCallName(initOf(binding)) === 'useComputed' && !plan.selected.has(binding.id)
          ? initOf(binding)
          : undefined);
      bindings.push(binding);
      if (inner) parts.add(inner);
    }
  }
  return { parts, bindings };
}

function placesIn({ accesses }: Plan, parts: Iterable<Node>): string[] {
  const places = new Set<string>();
  for (const part of parts) walk(part, (node) => void accesses.reads.get(node)?.forEach((place) => places.add(place)));
  return [...places];
}

export function checkComputed(plan: Plan): void {
  for (const { call, binding } of plan.variablesOf('useComputed', 'computed')) {
    const [getter] = call.arguments;
    if (!is.isFunctionValue(getter) || getter.params.length || getter.async)
      throw new Stays('computed', `${binding.name} has a setter, or no getter in sight`);
    const obstacle = plan.inertness.ofCode(getter);
    if (obstacle) throw new Stays('reactive-read', `${binding.name} reads ${describe(obstacle)}`);
    plan.inertness.cells.add(binding.id);
  }
}

/** The variables that a dependency list must name. Nothing if one of them is new in each render. */
function dependenciesOf(plan: Plan, getter: Node): (() => string[]) | undefined {
  const bindings = ownReferences(plan, getter).map((use) => bindingOf(use)!);
  const isSettled = (binding: Binding): boolean =>
    isTranslate(binding) ||
    plan.hoisted.has(binding.id) ||
    /^use(VRef|Reactive|Computed|Setup)$/.test(cellCallName(initOf(binding)) ?? '') ||
    /^(String|Numeric|Boolean)Literal$/.test(initOf(binding)?.type ?? '');
  if (!bindings.every(isSettled)) return undefined;
  const props: string[] = [];
  walk(getter, (node) => {
    const name = is.isMember(node) && isPropsObject(node.object) ? is.keyName(node) : plan.propsReadAt.get(node);
    if (name) props.push(`props.${name}`);
  });
  const varying = bindings.filter((binding) => cellCallName(initOf(binding)) || isTranslate(binding));
  if (bindings.some(({ id: name }) => plan.stores.has(name))) return undefined;
  return () => [
    ...new Set([
      ...props.map((place) => plan.locals.get(place)!),
      ...plan.parametersIn(getter),
      ...varying.filter(({ id: name }) => !plan.hoisted.has(name)).map(({ name }) => name),
    ]),
  ];
}

/** Runs after the state is lowered, since reading a computed value is reading that state. */
export function lowerComputed(plan: Plan): void {
  const { context, component, unit } = plan;
  const positions = new Map(component.body.body.map((item, index) => [item, index]));
  const position = (node: Node): number => positions.get(statementIn(component.body, node)) ?? -1;
  const cells = plan.variablesOf('useComputed', 'computed').map(({ binding, call }) => cellOf(plan, binding, call));
  const places = cells.map(({ call }) => placesIn(plan, reachedBy(plan, call).parts));
  const byCall = new Map<Node | undefined, Cell>(cells.map((cell) => [cell.call, cell]));
  const cellAround = (node: Node): Cell | undefined => byCall.get(closest(node, (outer) => byCall.has(outer)));
  const isAlwaysRead = ({ values }: Cell): boolean =>
    values.some((value) => {
      if (isAlwaysReached(value, plan.render)) return true;
      const other = cellAround(value);
      return other && isAlwaysReached(value, (other.call.arguments[0] as is.FunctionValue).body) && isAlwaysRead(other);
    });

  for (const { binding, call } of cells) {
    const late = reachedBy(plan, call).bindings.find(
      (other) => other.kind !== 'function' && position(other.id) >= position(call),
    );
    if (late) throw new Stays('computed', `${binding.name} reads ${late.name}, which is declared after it`);
  }
  cells.forEach((cell, index) => {
    const { binding, call, values, users } = cell;
    const getter = call.arguments[0] as is.FunctionValue;
    if (users.some((user) => vueCallName(user) !== 'useWatch') || values.some(is.isWritten))
      throw new Stays('computed', `${binding.name} is assigned`);
    if (!isAlwaysRead(cell) && !plan.propsReadAt.has(getter.body) && mayThrow(context, getter))
      throw new Stays('computed', `${binding.name} could throw while nothing shows it`);
    const { edits, escapes } = trace(context, values);
    if (!edits.every((edit) => plan.copied.has(edit)))
      throw new Stays('computed', `the value of ${binding.name} is edited in place`);
    const isScalar = plan.propsReadAt.has(getter.body) || isPrimitive(context, getter, ['()']);
    const dependencies = dependenciesOf(plan, getter);
    const isKept = !isScalar && escapes.some((node) => !isPrimitive(context, node));
    const feedsMemo = values.some(cellAround);
    const isConstant = getter.body.type !== 'BlockStatement' && (isScalar || (!isKept && !feedsMemo));
    if (!isConstant && !dependencies && (isKept || (feedsMemo && !isScalar)))
      throw new Stays('computed', `${binding.name} calls a function of the component, and must keep its identity`);
    plan.keepComments(call, [isConstant ? getter.body : getter], 'computed');
    const compute =
      isConstant || dependencies
        ? undefined
        : plan.newName([call], `get${binding.name[0].toUpperCase()}${binding.name.slice(1)}`);
    for (const value of values) {
      plan.accesses.reads.set(value, places[index]);
      plan.edit(value, () => replace(value, id(binding.name)));
    }
    plan.edit(binding.declaration, () => {
      const type =
        is.typeArgumentsOf(call)[0] ??
        (isConstant ? (getter.returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation : undefined);
      if (type) replace(binding.id, Object.assign(id(binding.name), { typeAnnotation: annotation(type) }));
      if (isConstant) replace(call, getter.body);
      else if (dependencies) replace(call, expr`${unit.react('useMemo')}(${getter}, [${dependencies().join(', ')}])`);
      else {
        const whole = binding.declaration.parent as t.VariableDeclaration;
        replace(call, expr`${compute}()`);
        replace(whole, statement`const ${compute} = ${getter}`, whole);
      }
    });
  });
}
