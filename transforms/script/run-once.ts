// Whatever else setup did must not be done again on each render. This ends the component's `'use setup'`.
//   const cart = useCart(); cart.load()   →   const cart = useSetup(() => useCart()); useSetup(() => cart.load())
import type * as t from '@babel/types';
import { expr, id, object, property, statement } from '../shared/ast/build';
import { asExpression, remove, replace } from '../shared/ast/edit';
import { isCall, isFunctionValue, isWritten, keyName, memberOn, withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { bindingOf, isReference, namesIn } from '../shared/ast/scope';
import {
  addAtStart,
  markAsDeclared,
  renderOf,
  setupComponents,
  setupMarkOf,
  statementIn,
  type Component,
} from '../shared/component';
import { importOf, RUNTIME, vueCallName } from '../shared/imports';
import { triviaOf } from '../shared/print/bounds';
import { dropUnusedProps } from '../shared/props';
import { Shapes } from '../shared/shapes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { isConstant } from './inert';

const ONLY_READS = /^(length|map|filter|find|findIndex|includes|indexOf|join|slice|some|every|forEach|reduce|at)$/;

/** The runtime's and React's hooks already keep their result. */
function isHookCall(value: Node): boolean {
  const imported = isCall(value) ? importOf(value.callee) : undefined;
  if (imported?.from === `${RUNTIME}/router`) return /^use(?!Link$)/.test(imported.name);
  return /^use[A-Z]/.test(
    vueCallName(value) ?? (imported?.from === 'react' || imported?.from.startsWith(RUNTIME) ? imported.name : ''),
  );
}

/** A flat table of constants that is only read: nobody can tell one copy from the next. */
function isLookupTable(value: Node, uses: Node[]): boolean {
  const items =
    value.type === 'ArrayExpression'
      ? value.elements
      : value.type === 'ObjectExpression'
        ? value.properties
        : undefined;
  const isFixed = (item: Node | null): boolean =>
    item?.type === 'ObjectProperty' ? !item.computed && isConstant(item.value) : Boolean(item && isConstant(item));
  if (!items?.length || !items.every(isFixed)) return false;
  return uses.every((use) => {
    const access = memberOn(use);
    if (!access) return vueCallName(use.parent) === 'each' || use.parent!.type === 'TSTypeQuery';
    const isCalled = isCall(access.parent) && access.parent.callee === access;
    return isCalled
      ? ONLY_READS.test(keyName(access) ?? '')
      : !isWritten(access) && access.parent!.type !== 'UnaryExpression';
  });
}

/** `if (!context) throw …` decides the same on every render, and outside a callback it still narrows the type. */
function isGuard(item: Node): boolean {
  if (item.type !== 'IfStatement' || item.alternate) return false;
  const [action] = item.consequent.type === 'BlockStatement' ? item.consequent.body : [item.consequent];
  return (
    action?.type === 'ThrowStatement' &&
    !some(item.test, ({ type }) => !/^(Identifier|\w+Literal|(Unary|Binary|Logical)Expression)$/.test(type))
  );
}

const isFlat = (pattern: Node): boolean =>
  (pattern.type === 'ObjectPattern'
    ? pattern.properties.map((item) => (item.type === 'RestElement' ? item : item.value))
    : (pattern as t.ArrayPattern).elements
  ).every(
    (item) =>
      !item ||
      item.type === 'Identifier' ||
      (item.type === 'AssignmentPattern' && item.left.type === 'Identifier' && isConstant(item.right)),
  );

function planDeclarator(unit: Unit, declarator: t.VariableDeclarator, shapes: Shapes): (() => void) | undefined {
  const { id: pattern, init } = declarator;
  if (!init) return undefined;
  const value = withoutCasts(init);
  const once = (hook: string) => (): void =>
    replace(declarator.init!, expr`${unit.runtime(hook)}(() => ${declarator.init!})`);
  if (pattern.type === 'Identifier') {
    const isKept =
      isHookCall(value) ||
      isFunctionValue(value) ||
      isConstant(value) ||
      isLookupTable(value, unit.referencesTo(bindingOf(pattern)!));
    return isKept ? undefined : once('useSetup');
  }
  if (
    isHookCall(value) &&
    /^use(Model|Inherited|Setup|Snapshot|AsyncSetup|State|Reducer|Router)$/.test(
      importOf((value as t.CallExpression).callee)!.name,
    )
  )
    return undefined;
  // The pattern is matched on every render, and must find what it found the first time.
  if (isFlat(pattern)) return once(shapes.of(init).isPlain ? 'useSetup' : 'useSnapshot');
  return () => {
    const names = (): Node[] => namesIn(pattern).map(({ name }) => property(name, id(name)));
    const body = [statement`const ${pattern} = ${declarator.init!}`, statement`return ${object(names())}`];
    const outer = statement<t.VariableDeclaration>`const { ${namesIn(pattern)
      .map(({ name }) => name)
      .join(', ')} } = ${unit.runtime('useSetup')}(() => {${body}})`;
    replace(declarator, outer.declarations[0]);
  };
}

function runTogether(unit: Unit, statements: t.Statement[]): void {
  const [first, ...rest] = statements;
  const setup = unit.runtime('useSetup');
  rest.forEach(remove);
  const isOneCall = !rest.length && first.type === 'ExpressionStatement' && isCall(first.expression);
  replace(
    first,
    isOneCall ? statement`${setup}(() => ${first.expression})` : statement`${setup}(() => {${statements}})`,
  );
}

function keepClass(unit: Unit, declaration: t.ClassDeclaration): void {
  const { name } = declaration.id!;
  const constant = statement`const ${name} = ${unit.runtime('useSetup')}(() => ${asExpression(declaration)})`;
  const isType = unit.named(name).some(({ parent }) => parent!.type === 'TSTypeReference');
  replace(declaration, constant, ...(isType ? [statement`type ${name} = InstanceType<typeof ${name}>`] : []));
}

/** Vue lifts literal constants out of setup, so earlier statements may already read them. */
function liftConstants(unit: Unit, component: Component): void {
  const { body } = component;
  const early = body.body.filter((item, index) => {
    if (item.type !== 'VariableDeclaration' || item.kind !== 'const') return false;
    const isLiteral = item.declarations.every(
      ({ id: name, init }) => name.type === 'Identifier' && isConstant(init!) && !some(init!, isReference),
    );
    const uses = isLiteral
      ? item.declarations.flatMap(({ id: name }) => unit.referencesTo(bindingOf(name as t.Identifier)!))
      : [];
    return uses.some((use) => body.body.indexOf(statementIn(body, use)) < index);
  });
  early.forEach(remove);
  if (early.length) addAtStart(component, ...early);
}

function convert(unit: Unit, component: Component): void {
  liftConstants(unit, component);
  const shapes = new Shapes(unit.survey);
  const mark = setupMarkOf(component)!;
  const render = renderOf(component);
  const edits: (() => void)[] = [];
  let group: t.Statement[] | undefined;
  for (const item of component.body.body) {
    const isDeclaration = /Declaration$|^TSDeclareFunction$|^EmptyStatement$/.test(item.type);
    const isDone =
      isGuard(item) ||
      item === mark ||
      item === render ||
      isDeclaration ||
      (item.type === 'ExpressionStatement' && isHookCall(item.expression));
    if (isDone || triviaOf(item).above?.includes('')) group = undefined;
    if (item.type === 'VariableDeclaration')
      edits.push(...item.declarations.flatMap((declarator) => planDeclarator(unit, declarator, shapes) ?? []));
    else if (item.type === 'ClassDeclaration') edits.push(() => keepClass(unit, item));
    else if (group) group.push(item);
    else if (!isDone) {
      const statements = (group = [item]);
      edits.push(() => runTogether(unit, statements));
    }
  }
  for (const edit of edits) edit();
  remove(mark);
  markAsDeclared(unit, component);
  dropUnusedProps(unit, component);
}

export default defineTransform({
  name: 'run-once',
  summary: 'Run the rest of setup once, in useSetup',
  run(unit) {
    // A component that still awaits is waiting for `suspense`.
    for (const component of setupComponents(unit)) if (!component.fn.async) convert(unit, component);
  },
});
