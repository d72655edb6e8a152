// The values that calls give, and those that they pass to parameters.
import type * as t from '@babel/types';
import * as is from '../../../shared/ast/match';
import type { Node } from '../../../shared/ast/nodes';
import { bindingOf } from '../../../shared/ast/scope';
import { importOf, RUNTIME, vueCallName } from '../../../shared/imports';
import { attributeName, elementOf } from '../../../shared/jsx';
import { Kind, NULLISH } from '../../../shared/shapes/shape';
import { DATE_METHOD, globalName, ITERATING_METHOD, TEXT_METHOD } from '../builtins';
import { cellCallName } from '../cells';
import { scopesOf } from '../children';
import { bindingOfFunction, isListenerName, isRouteCall, isSlotName } from '../subject';
import { plainHookCalledBy } from '../own-hooks';
import { ANY, CALL, Flow, ITEM, MAX_DEPTH, type Path } from './index';
import { ofAssigned, ofModel, ofState } from './variables';

/** What a component of the project gives to a slot or a listener, when it is given what this tag gives it. */
function ofSlotScope(flow: Flow, container: Node, path: Path): void {
  const holder = container.parent!;
  const element = holder.type === 'JSXAttribute' ? elementOf(holder) : holder;
  const name = attributeName(holder) || 'children';
  const given =
    flow.depth < MAX_DEPTH &&
    (isSlotName(name) || isListenerName(name)) &&
    element.type === 'JSXElement' &&
    scopesOf(flow.context, element, name);
  if (!given) return flow.add(ANY);
  const inner = new Flow(given.context, flow.onlyTruthy, flow.depth + 1);
  for (const scope of given.scopes) {
    if (vueCallName(scope) === 'model') ofModel(inner, scope as is.Call, path);
    else if (scope && is.isWritten(scope)) ofAssigned(inner, scope, path);
    else inner.of(scope, path);
  }
  flow.add(inner.kinds);
}

export function ofParameter(flow: Flow, fn: t.Function, index: number, path: Path): void {
  const known = flow.context.knownCalls.get(fn);
  if (known) return known.forEach((call) => flow.of(call.arguments[index], path));
  const name = bindingOfFunction(fn);
  const isShared =
    !name || (fn.type === 'FunctionDeclaration' ? fn : name.declaration.parent!).parent!.type.startsWith('Export');
  if (is.isCall(fn.parent)) return ofCallbackParameter(flow, fn.parent, index, path);
  if (fn.parent!.type === 'JSXExpressionContainer' && index === 0) return ofSlotScope(flow, fn.parent!, path);
  if (isShared) return flow.add(ANY);
  for (const use of flow.context.usesOf(name)) {
    const call = is.isCallee(use) ? (use.parent as is.Call) : undefined;
    if (!call || call.arguments.some(({ type }) => type === 'SpreadElement')) flow.add(ANY);
    else flow.of(call.arguments[index], path);
  }
}

function ofCallbackParameter(flow: Flow, call: is.Call, index: number, path: Path): void {
  const state = call.callee.type === 'Identifier' ? bindingOf(call.callee)?.id.parent : undefined;
  if (state?.type === 'ArrayPattern') return ofState(flow, state, path);
  if (vueCallName(call) === 'useWatch' && index === 0)
    return flow.of(call.arguments[0], [is.isFunction(call.arguments[0]) ? CALL : 'value', ...path]);
  if (globalName(call.callee) === 'Array.from' && index === 1) return flow.ofScalar(Kind.number, path);
  const method = is.keyName(call.callee) ?? '';
  if (method === 'reduce' && index < 2 && call.arguments.length === 2)
    return index ? flow.of((call.callee as is.Member).object, [ITEM, ...path]) : flow.of(call, path);
  const isLoop = ITERATING_METHOD.test(method) && !/^(reduce|replace|from|sort|toSorted)/.test(method);
  const list = isLoop
    ? (call.callee as is.Member).object
    : vueCallName(call) === 'each'
      ? call.arguments[0]
      : undefined;
  const kinds = list ? flow.apart(list) & ~NULLISH : ANY;
  if (!isLoop && list && kinds === Kind.number) flow.ofScalar(Kind.number, path);
  else if (list && index === 0) flow.of(list, [ITEM, ...path]);
  else
    flow.ofScalar(
      !list || index > 1 ? ANY : isLoop || kinds === Kind.array ? Kind.number : Kind.string | Kind.number,
      path,
    );
}

export function ofCall(flow: Flow, call: is.Call, path: Path): void {
  const [first] = call.arguments;
  const hook = cellCallName(call) ?? (importOf(call.callee)?.from === 'react' ? importOf(call.callee)!.name : '');
  if (
    hook === 'useSetup' ||
    hook === 'useMemo' ||
    (importOf(call.callee)?.name === 'useSelector' && importOf(call.callee)!.from.startsWith(RUNTIME))
  )
    return flow.of(first, [CALL, ...path]);
  if (hook === 'unref' && !(flow.apart(first) & Kind.ref)) return flow.of(first, path);
  if (hook === 'useReactive' || hook === 'useStable') return flow.of(first, path);
  if (hook === 'useComputed' && path[0] === 'value') return flow.of(first, [CALL, ...path.slice(1)]);
  if (hook) return flow.add(ANY);
  const own = plainHookCalledBy(flow.context, call);
  if (own) {
    flow.context.knownCalls.set(own, [call]);
    return flow.of(own, [CALL, ...path]);
  }
  // To TypeScript a route's name may be a symbol, which is no node.
  const isName = path[0] === 'name' && !flow.context.unit.typescript;
  if (isRouteCall(call as Node) && (isName || /^(path|fullPath|hash)$/.test(path[0])))
    return flow.ofScalar(Kind.string | (path[0] === 'name' ? Kind.undefined : 0), path.slice(1));
  if (call.type === 'OptionalCallExpression' && !path.length) flow.add(Kind.undefined);
  const method = is.keyName(call.callee) ?? '';
  const owner = (call.callee as is.Member).object;
  if (/^(local|session)Storage\.getItem$/.test(globalName(call.callee) ?? ''))
    return flow.ofScalar(Kind.string | Kind.null, path);
  if (globalName(call.callee) === 'Object.entries')
    return flow.ofList(path, (rest) => flow.add(rest.length ? ANY : Kind.array));
  const listed = /^Object\.(keys|values)$/.exec(globalName(call.callee) ?? '')?.[1];
  if (listed)
    return flow.ofList(path, (rest) =>
      listed === 'keys' ? flow.ofScalar(Kind.string, rest) : flow.of(first, [ITEM, ...rest]),
    );
  if (globalName(call.callee) === 'Array.from' && call.arguments.length === 2)
    return flow.ofList(path, (rest) => flow.of(call.arguments[1], [CALL, ...rest]));
  if (method === 'reduce' && call.arguments.length === 2) {
    flow.of(call.arguments[1], path);
    return flow.of(first, [CALL, ...path]);
  }
  const isOnText = /^replace(All)?$/.test(method) && (flow.apart(owner) & ~NULLISH) === Kind.string;
  if (TEXT_METHOD.test(method) || method === 'join' || isOnText) return flow.ofScalar(Kind.string, path);
  if (DATE_METHOD.test(method) && owner.type === 'NewExpression') return flow.ofScalar(Kind.number, path);
  const isOnList = /^(filter|slice|sort|toSorted|reverse|toReversed|map|find|findLast|at|concat)$/.test(method);
  if (!isOnList) return flow.of(call.callee, [CALL, ...path]);
  if (/^(find|findLast|at)$/.test(method)) {
    flow.add(path.length ? 0 : Kind.undefined);
    return flow.of(owner, [ITEM, ...path]);
  }
  if (method === 'concat') return path.length ? flow.add(ANY) : flow.of(owner, []);
  if (method === 'map' && path[0] === ITEM) return flow.of(first, [CALL, ...path.slice(1)]);
  flow.of(owner, path);
}
