// An effect runs within React's commit, and the runtime's hooks after it. Whether anything could tell.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn } from '../../shared/ast/scope';
import { importOf, importOfBinding, isVueSource, RUNTIME, vueCallName } from '../../shared/imports';
import { isNative } from '../../shared/jsx';
import { globalName, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import { companionsThat } from '../analysis/company';
import { filesThat, isComponentFile, isFreeOfReactivity } from '../analysis/project';
import type { Run } from '../analysis/runs';
import { isSlotName, propReadBy } from '../analysis/subject';
import { describe, Stays, type Plan } from './plan';

const SUBSCRIBES = /^((window|document)\.)?((add|remove)EventListener|(set|clear)(Timeout|Interval))$/;
const RELEASES = /^(destroy|dispose|disconnect|abort|removeEventListener)$/;

export const isRequest = (plan: Plan, node: Node): boolean =>
  (node.parent!.type === 'AwaitExpression' || is.keyName(is.memberOn(node)) === 'then') &&
  plan.inertness.isRequest(node);

function isUnordered(plan: Plan, node: Node): boolean {
  const { context, accesses } = plan;
  if (!is.isCall(node) || accesses.writes.has(node)) return Boolean((closest(node, is.isFunction) as t.Function).async);
  const name = globalName(node.callee) ?? '';
  const method = is.keyName(node.callee) ?? '';
  if (SUBSCRIBES.test(name) || PURE_GLOBAL.test(name) || /^(then|catch|finally)$/.test(method)) return true;
  if (SCALAR_METHOD.test(method) || READING_METHOD.test(method)) return true;
  if (method !== 'focus') return isRequest(plan, node);
  return (
    filesThat('movesFocus', context.survey).length === 1 &&
    accesses.pageReads.has(is.withoutCasts((node.callee as is.Member).object))
  );
}

function assignsOutside({ component, accesses }: Plan, node: Node): boolean {
  if (node.type !== 'AssignmentExpression' || accesses.writes.has(node)) return false;
  const { left } = node;
  const root = is.isMember(left) && /^(current|value)$/.test(is.keyName(left) ?? '') ? left.object : left;
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  return !binding || !contains(component.body, binding.scope);
}

/** It shows components or a caller's content, which may have hooks of their own. */
export const showsOthers = ({ render }: Plan): boolean =>
  some(render, (node) => {
    if (node.type !== 'JSXElement') return isSlotName(propReadBy(node) ?? '') || vueCallName(node) === 'renderSlot';
    const tag = importOf(node.openingElement.name);
    return !isNative(node) && tag?.name !== 'RouterLink' && tag?.from !== 'react';
  });

/** The code cannot reach reactive state, whose changes would then come at another moment. */
function staysOutsideVue({ context, stores }: Plan, code: Node): boolean {
  const { survey } = context;
  return referencesIn(code).every((use) => {
    const binding = bindingOf(use);
    const from = importOfBinding(binding)?.from;
    if (!from) return !binding || (binding.scope.type !== 'Program' && !stores.has(binding.id));
    const path = context.resolve(from, context.pathOf(use));
    if (path) return isFreeOfReactivity(path, survey);
    const isBuiltOnVue = survey.setup.vuePackages.some((name) => `${from}/`.startsWith(`${name}/`));
    return !isVueSource(from) && !from.startsWith(RUNTIME) && !isBuiltOnVue && !/^[.~#]|^@\//.test(from);
  });
}

/** Nothing else has a hook in the update that mounts this component, so its own may do anything. */
function isAlone(plan: Plan, runs: Run[]): boolean {
  const { survey } = plan.context;
  const path = plan.context.pathOf(plan.component.fn);
  return (
    !showsOthers(plan) &&
    filesThat('cleansUp', survey).every((file) => file === path) &&
    !companionsThat('watches', path, survey).length &&
    runs.every(({ functions }) => [...functions].every((fn) => staysOutsideVue(plan, fn)))
  );
}

export function checkOrder(plan: Plan, start: Run | undefined, end: Run | undefined): void {
  const runs = [start, end].filter((run) => run !== undefined);
  const orderedIn = (run: Run | undefined): Node[] => [
    ...[...(run?.immediate ?? [])].filter((node) => !isUnordered(plan, node)),
    ...[...(run?.functions ?? [])].filter((fn) => some(fn, (node) => assignsOutside(plan, node))),
  ];
  const [first] = [...orderedIn(start), ...orderedIn(end)];
  // A clean-up runs after the next page's set-up, where Vue's `beforeUnmount` runs before it.
  const onlyReleases = orderedIn(end).every((node) => is.isCall(node) && RELEASES.test(is.keyName(node.callee) ?? ''));
  // React's lint rules allow no effect that just sets state.
  const setsState = orderedIn(start).some((node) => plan.accesses.writes.has(node));
  if (first && (setsState || !onlyReleases || !isAlone(plan, runs)))
    throw new Stays('timing', `${describe(first)} in a hook could show the order in which hooks run`);
}

/** Whether a request must leave in a layout effect to stay ahead of those that the components above make. */
export function checkRequests({ context, component }: Plan, isEarly: boolean): boolean {
  const { survey } = context;
  const path = context.pathOf(component.fn);
  const traits = isEarly ? (['watches', 'waits'] as const) : (['watches'] as const);
  const mayRequest = (file: string): boolean =>
    filesThat('waits', survey).includes(file) ||
    survey
      .factsOf(file)!
      .imports.some(
        (from) =>
          !/^(vue|react)$|^@vueshift\/runtime$|\.(s?css|less)$/.test(from) &&
          !isComponentFile(context.resolve(from, file) ?? ''),
      );
  // A module without reactivity runs only when someone else calls it.
  const other = traits
    .flatMap((trait) => companionsThat(trait, path, survey, { exceptAbove: true }))
    .find((file) => !isFreeOfReactivity(file, survey) && mayRequest(file));
  if (other) throw new Stays('timing', `its request could overtake one from ${other}`);
  return companionsThat('watches', path, survey).length > 0;
}
