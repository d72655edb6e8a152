// A React component cannot await. From its first `await` on, the set-up runs once in `useAsyncSetup`, and hands back
// the render function, which so keeps seeing every variable.
import type * as t from '@babel/types';
import { awaitsAtTopLevel } from '../shared/ast/awaits';
import { expr, statement } from '../shared/ast/build';
import { append, remove, replace, set, withBlankLine } from '../shared/ast/edit';
import { isCall, isFunction, isMember, keyName } from '../shared/ast/match';
import { closest, forEachChild, type Node } from '../shared/ast/nodes';
import { bindingOf, referencesIn } from '../shared/ast/scope';
import { renderOf, statementIn, type Component } from '../shared/component';
import { vueCallName } from '../shared/imports';
import type { Unit } from '../shared/unit';

/** The nodes that run with a statement itself, in the order in which they finish. */
function evaluatedIn(node: Node): Node[] {
  const found: Node[] = [];
  if (!isFunction(node)) forEachChild(node, (child) => found.push(...evaluatedIn(child)));
  return [...found, node];
}

/** From the first statement that awaits, or that needs a name declared from there on. */
function statementsToDefer({ body }: Component): t.Statement[] {
  const statements = body.body;
  let first = statements.findIndex(awaitsAtTopLevel);
  if (first < 0) return [];
  for (let index = first - 1; index >= 0; index--) {
    const needsLater = referencesIn(statements[index]).some((use) => {
      const binding = bindingOf(use);
      return binding?.scope === body && statements.indexOf(statementIn(body, binding.id)) >= first;
    });
    if (needsLater) first = index;
  }
  return statements.slice(first);
}

/** Whether a call may register a hook or a watcher, or inject. */
function mayNeedInstance(node: Node): boolean {
  if (!isCall(node) && node.type !== 'NewExpression') return false;
  if (
    /^(ref|shallowRef|reactive|shallowReactive)$/.test(vueCallName(node) ?? '') ||
    /^(json|text)$/.test(keyName(node.callee) ?? '')
  )
    return false;
  const owner = isMember(node.callee) ? node.callee.object : node.callee;
  return owner.type !== 'Import' && (owner.type !== 'Identifier' || bindingOf(owner) !== undefined);
}

/** The awaits after which set-up code still needs its instance. */
function awaitsToResume(statements: t.Statement[]): t.AwaitExpression[] {
  const nodes = statements.flatMap(evaluatedIn);
  const lastNeed = nodes.findLastIndex(mayNeedInstance);
  const isInLoop = (node: Node): boolean =>
    closest(node, ({ type }) => /^(For|While|DoWhile)/.test(type)) !== undefined;
  return nodes.filter(
    (node, index): node is t.AwaitExpression =>
      node.type === 'AwaitExpression' && (index < lastNeed || (lastNeed >= 0 && isInLoop(node))),
  );
}

export function deferAsyncSetup(unit: Unit, component: Component): void {
  const render = renderOf(component);
  const statements = statementsToDefer(component).filter((item) => item !== render);
  if (statements.length === 0) return;
  const [resume, rendering] = [unit.freshName('resume', 'resumeSetup'), unit.freshName('render', 'renderTemplate')];

  const awaits = awaitsToResume(statements);
  for (const { argument } of awaits) replace(argument, expr`${resume}(${argument})`);
  const output = render?.argument ?? expr`null`;
  if (render) set(render, 'argument', expr`() => ${output}`);
  const deferred = [...statements, render ?? withBlankLine(statement`return () => null`)];
  for (const item of render ? deferred : statements) remove(item);

  const hook = unit.runtime('useAsyncSetup');
  const setup = statement`const ${rendering} = ${hook}(async (${awaits.length > 0 ? resume : ''}) => {\n${deferred}\n})`;
  append(component.body, 'body', withBlankLine(setup), withBlankLine(statement`return ${rendering}?.()`));
  set(component.fn, 'async', false);
}
