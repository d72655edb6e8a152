// What a component does on mounting and unmounting becomes one effect, which a watcher of the same work makes run again.
//   useMounted(load); useWatch(() => props.id, load)   →   useEffect(() => { async function load() {…} load() }, [id])
import type * as t from '@babel/types';
import { expr, statement } from '../../shared/ast/build';
import { remove, standFor, withBlankLine } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, bindingsOf, referencesIn } from '../../shared/ast/scope';
import { addBeforeRender, statementIn } from '../../shared/component';
import { importOf, vueCallName } from '../../shared/imports';
import { cellCallName } from '../analysis/cells';
import { projectHas } from '../analysis/project';
import type { Run } from '../analysis/runs';
import { bindingOfFunction, functionOf, initOf } from '../analysis/subject';
import { mayThrow } from '../analysis/throwing';
import { ownReferences } from './computed';
import { lowerEffectEvents } from './effect-events';
import { follow } from './handlers';
import { checkOrder, checkRequests, isRequest, showsOthers } from './ordering';
import { Stays, type Plan } from './plan';
import { isFixedProp } from './props';
import { lowerSimpleWatcher, watcherOf, type Watcher } from './watchers';

/** The function that `load` or `() => load()` comes down to. */
function targetOf(callback: Node | undefined): Node | undefined {
  const only = is.isFunctionValue(callback) && !callback.params.length ? callback.body : undefined;
  const inner =
    only?.type === 'BlockStatement' && only.body.length === 1
      ? (only.body[0] as t.ExpressionStatement).expression
      : only;
  const name = is.isCall(inner) && !inner.arguments.length ? inner.callee : callback;
  const fn = name?.type === 'Identifier' ? functionOf(bindingOf(name)) : undefined;
  return fn?.params.length ? undefined : fn;
}

/** A watcher may only repeat what happens on mounting: the same function, or its own if it is immediate. */
function startOf(
  { call, callback, isImmediate, isDeep, isComputed, old }: Watcher,
  mounted: t.CallExpression | undefined,
): Node {
  const target = targetOf(callback);
  const repeats = isImmediate ? !mounted : target && target === targetOf(mounted?.arguments[0]);
  if (!repeats || isDeep || isComputed || old || vueCallName(call) !== 'useWatch')
    throw new Stays('timing', 'a watcher runs before the render, and an effect after it');
  return isImmediate ? callback : mounted!.arguments[0];
}

/** An immediate watcher runs before the first render, which must not miss what it sets. */
function checkFirstRender(plan: Plan, { immediate }: Run): void {
  const isSet = [...immediate].some((node) => plan.accesses.writes.has(node));
  const firstValues = ['useVRef', 'useReactive', 'useSetup'].flatMap((hook) => plan.callsOf(hook));
  const readsState = (node: Node): boolean =>
    plan.accesses.reads.get(node)?.some((place) => !place.startsWith('props.')) ?? false;
  if (isSet && (mayThrow(plan.context, plan.render) || firstValues.some((call) => some(call, readsState))))
    throw new Stays('timing', 'an immediate watcher sets what the first render needs');
}

function statementsOf(plan: Plan, callback: Node): () => Node[] {
  if (!is.isFunctionValue(callback)) return () => [statement`${callback}()`];
  const returns = some(
    callback.body,
    (node) => node.type === 'ReturnStatement' && closest(node, is.isFunction) === callback,
  );
  const body = (): Node[] =>
    callback.body.type === 'BlockStatement' ? callback.body.body : [statement`${callback.body}`];
  if (!callback.async && !returns) return body;
  const name = plan.newName([callback], callback.async ? 'load' : 'start', 'run');
  return () => [statement`${callback.async ? 'async ' : ''}function ${name}() {${body()}}`, statement`${name}()`];
}

export function lowerEffects(plan: Plan): Run[] {
  const { context, component, unit } = plan;
  const callsOf = (...names: string[]): t.CallExpression[] => names.flatMap((name) => plan.callsOf(name));
  const all = callsOf('useMounted', 'useBeforeUnmount', 'useUnmounted', 'useWatch', 'useWatchEffect');
  if (!all.length) return [];
  if (all.some(({ parent }) => parent!.parent !== component.body))
    throw new Stays('timing', 'a watcher is stopped by hand');
  if (projectHas('suspends', context.survey)) throw new Stays('timing', 'a Suspense may hold its hooks back');
  const watchers = callsOf('useWatch', 'useWatchEffect')
    .map((call) => watcherOf(plan, call))
    .filter((one) => !lowerSimpleWatcher(plan, one));
  const groups = [callsOf('useMounted'), callsOf('useBeforeUnmount', 'useUnmounted'), watchers.map(({ call }) => call)];
  const hooks = groups.flat();
  if (!hooks.length) return [];
  const [[mounted], [unmounted]] = groups;
  const [watcher] = watchers;
  if (groups.some(({ length }) => length > 1) || (watcher && unmounted))
    throw new Stays('timing', 'it has several hooks or watchers, whose order effects would not keep');
  const [start, stop] = [watcher ? startOf(watcher, mounted) : mounted?.arguments[0], unmounted?.arguments[0]];
  const callbacks = [start, stop].filter((callback) => callback !== undefined);
  if (!callbacks.every((callback) => is.isFunctionValue(callback) || targetOf(callback)))
    throw new Stays('timing', 'the function of a hook is out of sight');
  // A hook of the app has no handlers to check these against.
  if (!plan.isHook) lowerEffectEvents(plan, hooks);
  const [starting, stopping] = [start, stop].map((callback) => callback && follow(plan, callback));
  const runs = [starting, stopping].filter((run) => run !== undefined);
  const immediate = runs.flatMap((run) => [...run.immediate]);
  const functions = [...new Set(runs.flatMap((run) => [...run.functions]))];
  checkOrder(plan, starting, stopping);
  const reads = runs.flatMap((run) => [...run.reads]);
  const watched = watcher?.places ?? [];
  const stale = reads.find((place) => !watched.includes(place) && !isFixedProp(plan, place));
  if (stale || runs.some(({ writes }) => watched.some((place) => writes.has(place))))
    throw new Stays('stale-read', `a hook reads ${stale ?? 'what it writes'}, and would have to run again`);
  const places = [...new Set([...watched, ...reads, ...plan.parametersIn(...functions)])];
  if (stopping && [...stopping.functions].some((fn) => some(fn, (node) => plan.accesses.pageReads.has(node))))
    throw new Stays('timing', 'it reads an element while unmounting');
  if (
    watcher &&
    (showsOthers(plan) ||
      functions.some((fn) => some(fn, (node) => plan.accesses.pageReads.has(node) || is.isName(node, 'document'))))
  )
    throw new Stays('timing', 'its children or its watcher would see the page between the new props and the new data');
  if (watcher?.isImmediate) checkFirstRender(plan, starting!);
  const mustLead =
    immediate.some((node) => isRequest(plan, node)) && checkRequests(plan, Boolean(watcher?.isImmediate));

  const helpers = functions.filter((fn) => bindingOfFunction(fn)?.scope === component.body);
  const isInside = (use: Node): boolean => [...hooks, ...helpers].some((holder) => contains(holder, use));
  const shared = helpers.find((fn) => !context.usesOf(bindingOfFunction(fn)!).every(isInside));
  if (shared)
    throw new Stays('timing', `${bindingOfFunction(shared)!.name} is used both by a hook and by the template`);
  const isStable = (use: Node): boolean => {
    const binding = bindingOf(use as t.Identifier)!;
    const init = initOf(binding);
    if (!is.isCall(init)) return init !== undefined || binding.kind !== 'const';
    return (
      plan.hoisted.has(binding.id) ||
      /^use(VRef|Reactive|Ref|TemplateRef)$/.test(cellCallName(init) ?? importOf(init.callee)?.name ?? '')
    );
  };
  const unlisted = [...callbacks, ...helpers]
    .flatMap((code) => ownReferences(plan, code))
    .find((use) => !isStable(use));
  const declared =
    is.isFunctionValue(start) && start.body.type === 'BlockStatement'
      ? bindingsOf(start.body).map(({ name }) => name)
      : [];
  const hidden = [...callbacks.slice(1), ...helpers].flatMap(referencesIn).find(({ name }) => declared.includes(name));
  if (unlisted ?? hidden)
    throw new Stays('timing', `${(unlisted ?? hidden)!.name} cannot be kept as it is in an effect`);

  const moved = component.body.body.filter((item) => helpers.some((fn) => statementIn(component.body, fn) === item));
  if (moved.some((item) => item.type === 'VariableDeclaration' && item.declarations.length > 1))
    throw new Stays('timing', 'a function of a hook shares its declaration');
  for (const hook of hooks) {
    const { body } = (callbacks.find((callback) => callback.parent === hook) ?? {}) as Partial<is.FunctionValue>;
    plan.keepComments(hook, !body ? [] : body.type === 'BlockStatement' ? body.body : [body], 'timing');
  }
  const [begin, end] = [start, stop].map((callback) => callback && statementsOf(plan, callback));
  // Vue shows what these writes do in the same frame.
  const hook = mustLead || immediate.some((node) => plan.accesses.writes.has(node)) ? 'useLayoutEffect' : 'useEffect';
  plan.edit(component.body, () => {
    const steps = begin?.() ?? [];
    const leaving = end?.();
    const [only] = leaving ?? [];
    const cleanUp =
      leaving &&
      (leaving.length === 1 &&
      only.type === 'ExpressionStatement' &&
      only.was?.from.isSnippet &&
      is.isCall(only.expression)
        ? statement`return () => ${only.expression}`
        : statement`return () => {${leaving}}`);
    for (const item of moved) remove(item);
    if (moved.length && steps.length) withBlankLine(steps[0]);
    const body = [...moved, ...steps, ...(cleanUp ? [cleanUp] : [])];
    const effect = statement`${unit.react(hook)}(${expr`() => {${body}}`}, [${places.map((place) => plan.variableOf(place)).join(', ')}])`;
    standFor(effect, hooks[0].parent!);
    for (const { parent } of hooks) remove(parent!);
    addBeforeRender(component, withBlankLine(effect));
  });
  return runs;
}
