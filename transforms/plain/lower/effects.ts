// Two patterns whose timing nothing can tell apart become an effect: subscribing while mounted, and loading data
// on mounting and again when a prop changes.
//   useMounted(load); useWatch(() => props.id, load)   →   useEffect(() => { async function load() {…} load() }, [id])
import type * as t from '@babel/types';
import { expr, statement } from '../../shared/ast/build';
import { insertBefore, remove, standFor, withBlankLine } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, bindingsOf, referencesIn } from '../../shared/ast/scope';
import { renderOf, statementIn } from '../../shared/component';
import { importOf, vueCallName } from '../../shared/imports';
import { isNative } from '../../shared/jsx';
import { globalName, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import { isPrimitive } from '../analysis/kinds';
import { filesThat, projectHas } from '../analysis/project';
import type { Run } from '../analysis/runs';
import { bindingOfFunction, functionOf, initOf, isTranslate } from '../analysis/subject';
import { ownReferences } from './computed';
import { follow } from './handlers';
import { describe, Stays, type Plan } from './plan';

const SUBSCRIBES = /^((window|document)\.)?((add|remove)EventListener|(set|clear)(Timeout|Interval))$/;

function isUnordered(plan: Plan, node: Node): boolean {
  const { context, inertness, accesses } = plan;
  if (!is.isCall(node) || accesses.writes.has(node)) return Boolean((closest(node, is.isFunction) as t.Function).async);
  const name = globalName(node.callee) ?? '';
  const method = is.keyName(node.callee) ?? '';
  if (
    SUBSCRIBES.test(name) ||
    PURE_GLOBAL.test(name) ||
    SCALAR_METHOD.test(method) ||
    READING_METHOD.test(method) ||
    /^(then|catch|finally)$/.test(method)
  )
    return true;
  if (method === 'focus')
    return (
      filesThat('movesFocus', context.survey).length === 1 &&
      accesses.pageReads.has(is.withoutCasts((node.callee as is.Member).object))
    );
  return (
    (node.parent!.type === 'AwaitExpression' || is.keyName(is.memberOn(node)) === 'then') && inertness.isRequest(node)
  );
}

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

/** The places whose change runs the mounted hook's function again. */
function watchedPlaces(plan: Plan, watcher: t.CallExpression, mounted: t.CallExpression | undefined): string[] {
  const [source, callback, options] = watcher.arguments;
  const target = targetOf(callback);
  if (options || !target || target !== targetOf(mounted?.arguments[0]))
    throw new Stays('timing', 'a watcher runs before the render, and an effect after it');
  return (source.type === 'ArrayExpression' ? source.elements : [source]).map((one) => {
    const read = is.isFunctionValue(one) ? one.body : undefined;
    const [place] = read
      ? (plan.accesses.reads.get(read) ?? [])
      : one?.type === 'Identifier' && vueCallName(initOf(bindingOf(one))) === 'useVRef'
        ? [one.name]
        : [];
    const isComputed =
      is.isMember(read) && vueCallName(initOf(bindingOf(read.object as t.Identifier))) === 'useComputed';
    if (!place || isComputed || !isPrimitive(plan.context, read ?? one!, read ? [] : ['value']))
      throw new Stays('timing', 'a watcher follows more than a primitive prop or state');
    return place;
  });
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
  const groups = [
    plan.callsOf('useMounted'),
    [...plan.callsOf('useBeforeUnmount'), ...plan.callsOf('useUnmounted')],
    plan.callsOf('useWatch'),
  ];
  const hooks = groups.flat();
  if (!hooks.length) return [];
  const [[mounted], [unmounted], [watcher]] = groups;
  const isAlone =
    groups.every(({ length }) => length < 2) &&
    hooks.every(({ parent }) => parent!.parent === component.body) &&
    !(watcher && unmounted);
  if (!isAlone) throw new Stays('timing', 'it has several hooks or watchers, whose order effects would not keep');
  if (projectHas('suspends', context.survey)) throw new Stays('timing', 'a Suspense may hold its mounted hook back');
  const places = watcher ? watchedPlaces(plan, watcher, mounted) : [];
  const callbacks = [mounted, unmounted].flatMap((hook) => hook?.arguments[0] ?? []);
  const runs = callbacks.map((callback) => follow(plan, callback));
  const immediate = runs.flatMap((run) => [...run.immediate]);
  const unknown = callbacks.find(
    (callback) =>
      !is.isFunctionValue(callback) && !runs.some(({ functions }) => functions.has(targetOf(callback) as t.Function)),
  );
  const ordered = unknown ?? immediate.find((node) => !isUnordered(plan, node));
  if (ordered) throw new Stays('timing', `${describe(ordered)} in a hook could show the order in which hooks run`);
  const functions = [...new Set(runs.flatMap((run) => [...run.functions]))];
  const assigns = (node: Node): boolean =>
    node.type === 'AssignmentExpression' && !plan.accesses.writes.has(node) && !isLocalTarget(plan, node.left);
  if (functions.some((fn) => some(fn, assigns)))
    throw new Stays('timing', 'a hook assigns to something outside the component');
  const stale = runs.flatMap((run) => [...run.reads]).find((place) => !places.includes(place));
  if (stale || runs.some(({ writes }) => places.some((place) => writes.has(place))))
    throw new Stays('stale-read', `a hook reads ${stale ?? 'what it writes'}, and would have to run again`);
  if (unmounted && [...runs.at(-1)!.functions].some((fn) => some(fn, (node) => plan.accesses.pageReads.has(node))))
    throw new Stays('timing', 'it reads an element while unmounting');
  const requests = immediate.some((node) => is.isCall(node) && plan.inertness.isRequest(node));
  if (
    requests &&
    some(
      plan.render,
      (node) =>
        node.type === 'JSXElement' &&
        !isNative(node) &&
        importOf(node.openingElement.name)?.name !== 'RouterLink' &&
        tagIsNotFragment(node),
    ) &&
    watcher
  )
    throw new Stays('timing', 'its children would render once with the old data and the new props');

  const helpers = functions.filter((fn) => bindingOfFunction(fn)?.scope === component.body);
  const isInside = (use: Node): boolean => [...hooks, ...helpers].some((holder) => contains(holder, use));
  const shared = helpers.find((fn) => !context.usesOf(bindingOfFunction(fn)!).every(isInside));
  if (shared)
    throw new Stays('timing', `${bindingOfFunction(shared)!.name} is used both by a hook and by the template`);
  const isStable = (use: Node): boolean =>
    !/^use(Setup|Computed)$/.test(vueCallName(initOf(bindingOf(use as t.Identifier))) ?? '') ||
    plan.hoisted.has(bindingOf(use as t.Identifier)!.id);
  const isRouter = (use: Node): boolean =>
    importOf((initOf(bindingOf(use as t.Identifier)) as is.Call | undefined)?.callee)?.name === 'useRouter';
  const unlisted = [...callbacks, ...helpers]
    .flatMap((code) => ownReferences(plan, code))
    .find((use) => !isStable(use) || isRouter(use) || isTranslate(bindingOf(use)));
  const [start] = callbacks;
  const declared =
    mounted && is.isFunctionValue(start) && start.body.type === 'BlockStatement'
      ? bindingsOf(start.body).map(({ name }) => name)
      : [];
  const hidden = [...callbacks.slice(1), ...helpers].flatMap(referencesIn).find(({ name }) => declared.includes(name));
  if (unlisted ?? hidden)
    throw new Stays('timing', `${(unlisted ?? hidden)!.name} cannot be kept as it is in an effect`);

  const moved = component.body.body.filter((item) => helpers.some((fn) => statementIn(component.body, fn) === item));
  if (moved.some((item) => item.type === 'VariableDeclaration' && item.declarations.length > 1))
    throw new Stays('timing', 'a function of a hook shares its declaration');
  for (const hook of hooks) {
    const { body } = hook.arguments[0] as is.FunctionValue;
    plan.keepComments(
      hook,
      hook === watcher || !body ? [] : body.type === 'BlockStatement' ? body.body : [body],
      'timing',
    );
  }
  const [begin, end] = [mounted, unmounted].map((hook) => hook && statementsOf(plan, hook.arguments[0]));
  // Vue shows what these writes do in the same frame.
  const hook = immediate.some((node) => plan.accesses.writes.has(node)) ? 'useLayoutEffect' : 'useEffect';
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
    const effect = statement`${unit.react(hook)}(${expr`() => {${body}}`}, [${places.map((place) => plan.locals.get(place)).join(', ')}])`;
    standFor(effect, hooks[0].parent!);
    for (const { parent } of hooks) remove(parent!);
    insertBefore(renderOf(component)!, withBlankLine(effect));
  });
  return runs;
}

const tagIsNotFragment = (element: t.JSXElement): boolean => importOf(element.openingElement.name)?.from !== 'react';

function isLocalTarget({ component }: Plan, target: Node): boolean {
  const root = is.isMember(target) && /^(current|value)$/.test(is.keyName(target) ?? '') ? target.object : target;
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  return binding !== undefined && contains(component.body, binding.scope);
}
