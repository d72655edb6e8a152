// A listener that a hook registers once, and that reads props or state, sees the latest through `useEffectEvent`.
//   function onKey() { props.onClose?.() }   →   const onKey = useEffectEvent(() => { onClose?.() })
import type * as t from '@babel/types';
import { listenerName } from '../../../runtime/src/dom/event-names';
import { expr, statement } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, bindingsOf, referencesIn } from '../../shared/ast/scope';
import { globalName } from '../analysis/builtins';
import { Run } from '../analysis/runs';
import { functionOf } from '../analysis/subject';
import type { Plan } from './plan';

function eventAt(use: Node): string | undefined {
  const call = use.parent;
  const isRegistered =
    is.isCall(call) && /^(window|document)\.(add|remove)EventListener$/.test(globalName(call.callee) ?? '');
  return isRegistered && call.arguments[1] === use ? is.stringValue(call.arguments[0]) : undefined;
}

export function lowerEffectEvents(plan: Plan, hooks: Node[]): void {
  const { context, component, accesses, unit } = plan;
  const named = new Set(
    hooks
      .flatMap(referencesIn)
      .filter(eventAt)
      .map((use) => bindingOf(use)?.id),
  );
  for (const binding of bindingsOf(component.body).filter(({ id }) => named.has(id))) {
    const fn = functionOf(binding) as t.FunctionDeclaration | is.FunctionValue | undefined;
    const uses = context.usesOf(binding);
    const events = new Set(uses.map((use) => hooks.some((hook) => contains(hook, use)) && eventAt(use)));
    const [event] = events;
    if (
      !fn ||
      fn.async ||
      fn.generator ||
      fn.typeParameters ||
      fn.returnType ||
      binding.id.typeAnnotation ||
      !event ||
      events.size > 1
    )
      continue;
    if (!new Run(accesses, component.fn).call(fn).reads.size || some(fn, ({ type }) => type === 'ThisExpression'))
      continue;
    accesses.effectEvents.add(fn);
    plan.listeners.push({ event: listenerName(event), handler: fn });
    plan.edit(fn, () => {
      const hook = unit.react('useEffectEvent');
      if (fn.type !== 'FunctionDeclaration') return replace(fn, expr`${hook}(${fn})`);
      const arrow = Object.assign(expr<t.ArrowFunctionExpression>`(${fn.params}) => {}`, { body: fn.body });
      replace(fn, statement`const ${binding.name} = ${hook}(${arrow})`);
    });
  }
}
