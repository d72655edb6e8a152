// A hook's refs become React's state, where its callers only show them and call its functions from events.
//   const on = useVRef(false); return { on }   on.value   →   const [on, setOn] = useState(false); return { on }   on
import type * as t from '@babel/types';
import { domEventName } from '../../runtime/src/dom/event-names';
import { id } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import * as is from '../shared/ast/match';
import { closest, contains, some, type Node } from '../shared/ast/nodes';
import { bindingOf, bindingsOf, type Binding } from '../shared/ast/scope';
import {
  componentAround,
  componentsOf,
  declaratorOf,
  renderOf,
  setupMarkOf,
  type Component,
} from '../shared/component';
import { importsOf, RUNTIME, specifierName, vueCallName } from '../shared/imports';
import { attributeName, elementOf, isNative } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { DISCRETE_EVENT } from './analysis/builtins';
import { callsOfHook, returnedNames } from './analysis/composables';
import { Context } from './analysis/context';
import { isPrimitive } from './analysis/kinds';
import { relaysEvent } from './analysis/kits';
import { exportedHook, HOOK_STATE_TRANSFORM, hookCalledBy } from './analysis/own-hooks';
import { handlesErrors, isComponentFile, mayWatchBelow } from './analysis/project';
import { bindingOfFunction, functionOf, initOf, isListenerName } from './analysis/subject';
import { trace } from './analysis/trace';

import { checkComputed, lowerComputed } from './lower/computed';
import { lowerEffects } from './lower/effects';
import { checkErrors } from './lower/eligibility';
import { follow } from './lower/handlers';
import { Plan, Stays } from './lower/plan';
import { lowerState } from './lower/state';
import { shortenProperties, tidyFunctions } from './tidy';

const LOWERED = /^use(VRef|Computed|Mounted|Unmounted|BeforeUnmount|Watch|WatchEffect)$/;

const namesReturnedBy = (fn: t.Function): Map<string, t.Identifier> | undefined => {
  const last = (fn.body as t.BlockStatement).body?.at(-1);
  return last?.type === 'ReturnStatement' ? returnedNames(last) : new Map();
};

const isCell = (name: t.Identifier | undefined): boolean =>
  /^use(VRef|Computed)$/.test(vueCallName(name && initOf(bindingOf(name))) ?? '');

/** The variables that a caller takes, each with the name that the hook returns for it. */
function takenAt(call: Node, returned: Map<string, t.Identifier>): [Binding, t.Identifier][] {
  const pattern = declaratorOf(call)?.id;
  const entries = pattern?.type === 'ObjectPattern' ? (pattern.properties as t.ObjectProperty[]) : undefined;
  const pairs =
    entries?.map((entry) => [is.keyName(entry), entry.value] as const) ?? (pattern ? [['', pattern] as const] : []);
  return pairs.map(([key, name]) => {
    if (name?.type !== 'Identifier' || !returned.has(key!)) throw new Stays('setup', 'a caller keeps its result whole');
    return [bindingOf(name)!, returned.get(key!)!];
  });
}

/** The computed value that only compares or combines this value with literals, and so can be a constant. */
function derivedFrom(use: Node): Binding | undefined {
  const getter = closest(use, is.isFunction)!;
  const call = getter.parent!;
  const variable =
    vueCallName(call) === 'useComputed' && !is.typeArgumentsOf(call).length ? declaratorOf(call)?.id : undefined;
  const isSimple = (node: Node): boolean => {
    if (node.type === 'BinaryExpression')
      return !/^in/.test(node.operator) && isSimple(node.left) && isSimple(node.right);
    if (node.type === 'ConditionalExpression') return [node.test, node.consequent, node.alternate].every(isSimple);
    return (
      /^(String|Numeric|Boolean)Literal$/.test(node.type) ||
      (is.isMember(node) && is.isName(node.object, (use as t.Identifier).name))
    );
  };
  const isLater = variable?.type === 'Identifier' && variable.start! > bindingOf(use as t.Identifier)!.id.start!;
  return isLater && !is.isMember(getter.body) && isSimple(getter.body) ? bindingOf(variable) : undefined;
}

/** The value is that of one render, so only the render may read it. */
function isOnlyShown(context: Context, component: Component, use: Node): boolean {
  const value = is.memberOn(use);
  if (is.keyName(value) !== 'value' || is.isWritten(value!)) return false;
  const derived = derivedFrom(use);
  if (derived) return context.usesOf(derived).every((one) => !derivedFrom(one) && isOnlyShown(context, component, one));
  if (!contains(renderOf(component)!, use)) return false;
  const attribute = closest(use, (node) => node.type === 'JSXAttribute');
  const callback = closest(use, is.isFunction)!;
  if (attribute && (isListenerName(attributeName(attribute)) || contains(attribute, callback))) return false;
  const child = attribute && context.fileOfTag(elementOf(attribute));
  const { edits, escapes } = trace(context, [value!]);
  return (
    !edits.length &&
    escapes.every((node) => isPrimitive(context, node)) &&
    !(child && mayWatchBelow([child], context.survey))
  );
}

/** React renders right after an event, as Vue does, and at its leisure after anything else. */
function isReachedByEventsOnly(context: Context, component: Component, use: Node, seen = new Set<Node>()): boolean {
  if (seen.has(use)) return true;
  seen.add(use);
  const attribute = closest(use, (node) => node.type === 'JSXAttribute');
  if (attribute) {
    const [name, element] = [attributeName(attribute), elementOf(attribute)];
    return isListenerName(name) && (isNative(element) || relaysEvent(element, name));
  }
  const owner = closest(use, (node) => is.isFunction(node) && bindingOfFunction(node)?.scope === component.body);
  return (
    Boolean(owner) &&
    context.usesOf(bindingOfFunction(owner!)!).every((one) => isReachedByEventsOnly(context, component, one, seen))
  );
}

function checkCaller(context: Context, call: Node | undefined, returned: Map<string, t.Identifier>): void {
  const component = call && componentAround(call);
  const waits = (node: Node): boolean =>
    /^(nextTick|use(Watch\w*|Updated|BeforeUpdate|Expose|Members))$/.test(vueCallName(node) ?? '');
  if (!component || closest(call, is.isFunction) !== component.fn || some(component.body, waits))
    throw new Stays('timing', 'a caller is no component, or follows its updates');
  if (!(call as is.Call).arguments.every((one) => isPrimitive(context, one)))
    throw new Stays('state', 'it is given an object');
  for (const [binding, name] of takenAt(call, returned)) {
    const takesValues = (use: Node): boolean =>
      is.isCallee(use)
        ? (use.parent as is.Call).arguments.every((one) => isPrimitive(context, one))
        : !functionOf(bindingOf(name))?.params.length;
    const isFine = (use: Node): boolean =>
      isCell(name)
        ? isOnlyShown(context, component, use)
        : takesValues(use) && isReachedByEventsOnly(context, component, use);
    if (!context.usesOf(binding).every(isFine)) throw new Stays('stale-read', `a caller keeps ${binding.name}`);
  }
}

/** Each of a caller's events runs one of the hook's functions at most, and React renders before the next. */
function callsOnePerEvent(context: Context, call: Node, returned: Map<string, t.Identifier>): boolean {
  const uses = takenAt(call, returned).flatMap(([binding, name]) => (isCell(name) ? [] : context.usesOf(binding)));
  const elements = uses.map((use) => {
    const relay =
      is.isCallee(use) && use.parent!.parent!.type === 'ArrowFunctionExpression' ? use.parent!.parent! : use;
    const attribute = relay.parent!.parent!;
    return DISCRETE_EVENT.test(domEventName(attributeName(attribute).slice(2))) ? elementOf(attribute) : undefined;
  });
  const holds = new Set(elements);
  const dispatches = (node: Node): boolean =>
    is.isCall(node) && /^(click|dispatchEvent)$/.test(is.keyName(node.callee) ?? '');
  return (
    elements.every((element) => element && !closest(element, (outer) => holds.has(outer as t.JSXElement))) &&
    !some(componentAround(call)!.body, dispatches)
  );
}

function planHook(unit: Unit, binding: Binding, exported: string): Plan | undefined {
  const fn = functionOf(binding)!;
  const returned = namesReturnedBy(fn);
  if (!returned || fn.body.type !== 'BlockStatement') return undefined;
  const context = new Context(unit);
  const component = { name: binding.name, call: fn, fn, body: fn.body } as unknown as Component;
  const plan = new Plan(context, { fn: component.fn, observer: component }, true);
  const names = [...plan.runtimeUses.keys()];
  const callsOthers = some(fn, (node) => hookCalledBy(context, node));
  if (!names.length || !names.every((name) => LOWERED.test(name)) || callsOthers) return undefined;
  if (bindingsOf(fn).some((one) => one.kind === 'param' && context.usesOf(one).some(is.isWritten))) return undefined;
  const calls = [...callsOfHook(context, unit.origin.file.path, exported, HOOK_STATE_TRANSFORM)].map(
    (use) => use?.parent,
  );
  for (const call of calls.length ? calls : [undefined]) checkCaller(context, call, returned);
  context.knownCalls.set(fn, calls as is.Call[]);
  for (const [taken, name] of calls.flatMap((call) => takenAt(call!, returned))) {
    const inner = functionOf(bindingOf(name));
    const uses = [taken, bindingOf(name)!].flatMap((one) => context.usesOf(one)).filter(is.isCallee);
    if (inner)
      context.knownCalls.set(inner, [
        ...(context.knownCalls.get(inner) ?? []),
        ...uses.map(({ parent }) => parent as is.Call),
      ]);
  }
  for (const name of returned.values()) {
    plan.returned.add(name);
    if (isCell(name)) plan.inertness.cells.add(bindingOf(name)!.id);
  }
  checkComputed(plan);
  lowerState(plan);
  lowerComputed(plan);
  lowerEffects(plan);
  checkErrors(plan);
  const runs = [...returned.values()].filter((name) => !isCell(name)).map((name) => follow(plan, name));
  const isFresh =
    !runs.some(({ reads }) => reads.size) || calls.every((call) => callsOnePerEvent(context, call!, returned));
  return isFresh && !plan.adjustments.length ? plan : undefined;
}

function lowerHooks(unit: Unit): void {
  if (
    !importsOf(unit.program).some(
      ({ source, specifiers }) =>
        source.value === RUNTIME && specifiers.some((one) => LOWERED.test(specifierName(one))),
    )
  )
    return;
  if (handlesErrors(unit.survey) || unit.survey.wholeProject().instances.hasGlobalMixins) return;
  for (const binding of bindingsOf(unit.program).filter(({ name }) => exportedHook(unit.program, name))) {
    try {
      const plan = planHook(
        unit,
        binding,
        exportedHook(unit.program, 'default')?.id === binding.id ? 'default' : binding.name,
      );
      plan?.apply();
    } catch (error) {
      if (!(error instanceof Stays)) throw error;
    }
  }
  shortenProperties(unit);
  tidyFunctions(unit);
}

/** A caller follows what this run does to the hook's own file. */
function readValues(unit: Unit, { body }: Component): void {
  const context = new Context(unit);
  const calls = body.body.flatMap((item) =>
    item.type === 'VariableDeclaration' ? item.declarations.map(({ init }) => init) : [],
  );
  const values = calls.flatMap((call) => {
    const hook = hookCalledBy(context, call);
    if (!hook) return [];
    const namesIn = (program: t.Program | undefined): Map<string, t.Identifier> | undefined => {
      const fn = program && functionOf(exportedHook(program, hook.name));
      return fn && namesReturnedBy(fn);
    };
    const before = namesIn(context.formBefore(hook.path, HOOK_STATE_TRANSFORM));
    const cells = [...(before ?? [])].filter(([, name]) => isCell(name));
    if (!cells.length || isCell(namesIn(context.runtimeForm(hook.path))!.get(cells[0][0]))) return [];
    return takenAt(call!, before!).flatMap(([binding, name]) => (isCell(name) ? context.usesOf(binding) : []));
  });
  const derived = new Map(values.flatMap((use) => derivedFrom(use) ?? []).map((binding) => [binding.id, binding]));
  const getters = [...derived.values()].map((binding) => initOf(binding) as is.Call);
  values.push(...[...derived.values()].flatMap((binding) => context.usesOf(binding)));
  for (const use of values) replace(is.memberOn(use)!, id(use.name));
  for (const call of getters) replace(call, (call.arguments[0] as is.FunctionValue).body);
  if (values.length) shortenProperties(unit);
}

export default defineTransform({
  name: HOOK_STATE_TRANSFORM,
  summary: "Give the app's own hooks React's state and effects",
  group: 'plain',
  wants: /\bexport\s+(default\s+)?(function|const)\s+use[A-Z]/,
  run(unit) {
    if (!unit.outcomeOf) return;
    if (!isComponentFile(unit.origin.file.path)) return lowerHooks(unit);
    for (const component of componentsOf(unit)) if (!setupMarkOf(component)) readValues(unit, component);
  },
});
