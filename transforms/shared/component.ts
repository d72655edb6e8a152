// A component is `observer(function Name(props) { … }, options)`. While its body starts with 'use setup',
// it still means what it meant in Vue: the statements run once, and only the returned JSX runs again.
import type * as t from '@babel/types';
import { expr, object, property, statement } from './ast/build';
import { append, insertAfter, insertBefore, remove, replace, set, withBlankLine } from './ast/edit';
import { findProperty, isCast, stringValue, withCasts } from './ast/match';
import { closest, type Node } from './ast/nodes';
import { bindingOf } from './ast/scope';
import { vueCallName, vueCalls } from './imports';
import type { Unit } from './unit';

export const SETUP_MARK = 'use setup';

export interface Component {
  name: string;
  /** The call of `observer`. */
  call: t.CallExpression;
  fn: t.FunctionExpression;
  body: t.BlockStatement;
}

function asComponent(fn: Node | undefined): Component | undefined {
  if (fn?.type !== 'FunctionExpression' || vueCallName(fn.parent) !== 'observer') return undefined;
  const variable = declaratorOf(fn.parent!)?.id;
  return {
    name: (variable?.type === 'Identifier' ? variable : fn.id)?.name ?? 'Component',
    call: fn.parent as t.CallExpression,
    fn,
    body: fn.body,
  };
}

export const componentsOf = (unit: Unit): readonly Component[] =>
  unit.index.untilEdited(componentsOf, () =>
    vueCalls(unit, 'observer').flatMap((call) => asComponent(call.arguments[0]) ?? []),
  );

export const componentAround = (node: Node): Component | undefined => asComponent(closest(node, asComponent));

export function setupMarkOf({
  body: {
    body: [first],
  },
}: Component): Node | undefined {
  return first?.type === 'ExpressionStatement' && stringValue(first.expression) === SETUP_MARK ? first : undefined;
}

/** The components whose body still has Vue's meaning. */
export const setupComponents = (unit: Unit): Component[] => componentsOf(unit).filter(setupMarkOf);

export const renderOf = ({ body }: Component): t.ReturnStatement | undefined =>
  body.body.findLast((item) => item.type === 'ReturnStatement');

/** The statement of a block or the program that holds a node. */
export const statementIn = (block: Node, node: Node): t.Statement =>
  (node.parent === block ? node : closest(node, ({ parent }) => parent === block)) as t.Statement;

/** The component whose setup runs this call unconditionally, as a whole statement or a variable's whole value. */
export function setupOwnerOf(call: Node): Component | undefined {
  const { parent } = withCasts(call);
  const whole =
    parent?.type === 'VariableDeclarator' ? parent.parent : parent?.type === 'ExpressionStatement' && parent;
  const component = whole ? asComponent(whole.parent?.parent) : undefined;
  return component && setupMarkOf(component) ? component : undefined;
}

/** The declarator whose whole value a node is. */
export function declaratorOf(value: Node): t.VariableDeclarator | undefined {
  const { parent } = withCasts(value);
  return parent?.type === 'VariableDeclarator' && (parent.init === value || isCast(parent.init)) ? parent : undefined;
}

/** Removes a call that is a whole statement, or the variable that it is the value of. */
export function removeDefinition(call: Node): void {
  const owner = declaratorOf(call) ?? withCasts(call).parent!;
  const isAlone =
    owner.type === 'VariableDeclarator' && (owner.parent as t.VariableDeclaration).declarations.length === 1;
  remove(isAlone ? owner.parent! : owner);
}

export function addAtStart(component: Component, ...statements: Node[]): void {
  const mark = setupMarkOf(component);
  if (mark) insertAfter(mark, ...statements);
  else set(component.body, 'body', [...statements, ...component.body.body]);
}

export function addBeforeRender(component: Component, ...statements: Node[]): void {
  const render = renderOf(component);
  if (!render) return append(component.body, 'body', ...statements);
  insertBefore(render, ...statements);
  withBlankLine(render);
}

/** Declares `const name = helper()` at the start, once, and gives the name. */
export function declareOnce(unit: Unit, component: Component, helper: string, ...names: string[]): string {
  for (const item of component.body.body) {
    const declarator = item.type === 'VariableDeclaration' ? item.declarations[0] : undefined;
    if (declarator?.id.type !== 'Identifier' || vueCallName(declarator.init) !== helper) continue;
    const isNeverHidden = unit
      .named(declarator.id.name)
      .every((use) => use === declarator.id || bindingOf(use)?.id !== use);
    if (isNeverHidden) return declarator.id.name;
  }
  const name = unit.freshNameIn(component.fn, ...names);
  addAtStart(component, statement`const ${name} = ${unit.runtime(helper)}()`);
  return name;
}

/** Options that list props or events are wrapped in `declared(…)`, which brings the code for fallthrough. */
export function optionsOf({ call }: Component): Node | undefined {
  const options = call.arguments[1];
  return vueCallName(options) === 'declared' ? (options as t.CallExpression).arguments[0] : options;
}

export function setOption(component: Component, name: string, value: Node): void {
  const options = optionsOf(component) as t.ObjectExpression | undefined;
  const known = findProperty(options, name);
  if (known) replace(known, property(name, value));
  else if (options) append(options, 'properties', property(name, value));
  else append(component.call, 'arguments', object([property(name, value)]));
}

export function removeOption(component: Component, name: string): void {
  const options = optionsOf(component) as t.ObjectExpression | undefined;
  const known = findProperty(options, name);
  if (known) remove(options!.properties.length > 1 ? known : component.call.arguments[1]);
}

export function markAsDeclared(unit: Unit, component: Component): void {
  const options = optionsOf(component);
  const listsNames = findProperty(options, 'props') ?? findProperty(options, 'emits');
  if (listsNames && options!.parent === component.call)
    replace(options!, expr`${unit.runtime('declared')}(${options})`);
}
