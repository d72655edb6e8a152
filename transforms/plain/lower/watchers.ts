// A watcher that only copies state to the document or the storage becomes an effect. One that only adjusts other state
// does so while rendering, which is when Vue does it.
//   useWatch(query, () => { page.value = 1 })   →   if (query !== previousQuery) { setPreviousQuery(query); setPage(1) }
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, statement } from '../../shared/ast/build';
import { replace, withBlankLine } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, lookup, referencesIn } from '../../shared/ast/scope';
import { statementIn } from '../../shared/component';
import { vueCallName } from '../../shared/imports';
import { Kind } from '../../shared/shapes/shape';
import { globalName, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import { cellCallName } from '../analysis/cells';
import { filesMentioning } from '../analysis/company';
import { isPrimitive, kindsOf } from '../analysis/kinds';
import { overlap, type Run } from '../analysis/runs';
import { initOf, isPropsObject } from '../analysis/subject';
import { shownThrower } from '../analysis/throwing';
import { follow } from './handlers';
import { describe, Stays, type Plan } from './plan';

export interface Watcher {
  call: t.CallExpression;
  callback: Node;
  places: string[];
  isImmediate: boolean;
  isDeep: boolean;
  mayBeNaN: boolean;
  /** Its place is a computed value. */
  isComputed?: boolean;
  /** The parameter that takes the old value. */
  old?: string;
}

const stays = (why: string): Stays => new Stays('timing', `a watcher ${why}`);

/** The callback's parameter is the watched variable from now on. */
function bindParameter(plan: Plan, watcher: Watcher, isList: boolean): void {
  const { callback, places, isDeep } = watcher;
  const [parameter, old, ...more] = is.isFunctionValue(callback) ? callback.params : [];
  if (!parameter) return;
  const takesOld =
    old?.type === 'Identifier' &&
    !isDeep &&
    !watcher.isImmediate &&
    !plan.context.usesOf(bindingOf(old)!).some(is.isWritten);
  if (more.length || (old && !takesOld) || isList || parameter.type !== 'Identifier')
    throw stays('takes more than the new value');
  if (takesOld && plan.context.usesOf(bindingOf(old)!).length) watcher.old = old.name;
  const name = places[0].replace(/^props\./, '');
  for (const use of plan.context.usesOf(bindingOf(parameter)!)) {
    const hider = lookup(name, use);
    const isSaved = is.isCall(use.parent) && globalName(use.parent.callee) === 'JSON.stringify';
    if (is.isWritten(use) || (hider && hider.id !== parameter && contains(callback, hider.id)) || (isDeep && !isSaved))
      throw stays(`does more than read ${parameter.name}`);
    plan.edit(use, () => replace(use, expr`${plan.variableOf(places[0])}`));
  }
}

export function watcherOf(plan: Plan, call: t.CallExpression): Watcher {
  const { context, accesses } = plan;
  if (vueCallName(call) === 'useWatchEffect') {
    const [callback, options] = call.arguments;
    if (options || !is.isFunctionValue(callback) || callback.params.length) throw stays('has options or a clean-up');
    return { call, callback, places: [], isImmediate: true, isDeep: false, mayBeNaN: false };
  }
  const [source, callback, options] = call.arguments;
  const isOn = (entry: Node): boolean =>
    /^(immediate|deep)$/.test(is.keyName(entry) ?? '') &&
    ((entry as t.ObjectProperty).value as t.BooleanLiteral)?.value === true;
  if (options && (options.type !== 'ObjectExpression' || !options.properties.every(isOn))) throw stays('has options');
  const watcher: Watcher = {
    call,
    callback,
    places: [],
    isImmediate: Boolean(is.findProperty(options, 'immediate')),
    isDeep: false,
    mayBeNaN: false,
  };
  for (const one of source.type === 'ArrayExpression' ? source.elements : [source]) {
    const read = is.isFunctionValue(one) ? one.body : undefined;
    const kind = one?.type === 'Identifier' ? cellCallName(initOf(bindingOf(one))) : undefined;
    const isRef = one?.type === 'Identifier' && /^use(VRef|Computed)$/.test(kind ?? '');
    watcher.isComputed ||= kind === 'useComputed';
    const owner = is.isMember(read) && read.object.type === 'Identifier' ? read.object : undefined;
    const isDirect = owner && (isPropsObject(owner) || cellCallName(initOf(bindingOf(owner))) === 'useVRef');
    const place = isRef ? one.name : isDirect ? accesses.reads.get(read!)?.[0] : undefined;
    const path = read ? [] : ['value'];
    watcher.isDeep ||= Boolean(place) && !isPrimitive(context, read ?? one!, path);
    if (!place || (watcher.isDeep && !(kind === 'useVRef' && is.findProperty(options, 'deep'))))
      throw stays('follows more than a prop or state');
    watcher.mayBeNaN ||= Boolean(kindsOf(context, read ?? one!, path) & Kind.number);
    watcher.places.push(place);
  }
  bindParameter(plan, watcher, source.type === 'ArrayExpression');
  return watcher;
}

const dottedName = (node: Node): string =>
  is.isMember(node) ? `${dottedName(node.object)}.${is.keyName(node)}` : (globalName(node) ?? '');

const LOG = 'console';
const COPY =
  /^((local|session)Storage\.(set|remove)Item|document\.title|document\.(body|documentElement)\.(className|classList\.(add|remove)|(set|remove)Attribute|(style|dataset)\.\w+))$/;

/** What a call or an assignment overwrites, as text that any other user of it must have too. Repeating it is harmless. */
function copyTargetOf(node: Node): string | undefined {
  const target = is.isCall(node)
    ? node.callee
    : node.type === 'AssignmentExpression' && node.operator === '=' && node.left;
  const name = target ? dottedName(target) : '';
  if (is.isCall(node) && name === 'console.log') return LOG;
  const isForced = is.isCall(node) && node.arguments.length === 2 && COPY.test(name.replace(/toggle$/, 'add'));
  if (!COPY.test(name) && !isForced) return undefined;
  const [root, part] = name.split('.');
  return root === 'document' ? `document.${part}` : (is.stringValue((node as is.Call).arguments[0]) ?? root);
}

function isPure(node: Node): boolean {
  if (!is.isCall(node)) return !/^(Assignment|Update|Await|New)Expression$|^ReturnStatement$/.test(node.type);
  const method = is.keyName(node.callee) ?? '';
  return PURE_GLOBAL.test(globalName(node.callee) ?? '') || SCALAR_METHOD.test(method) || READING_METHOD.test(method);
}

/** It names only state, props, constants and the language's own functions, apart from the targets of its copies. */
function isClosed(plan: Plan, callback: Node, copies: Node[]): boolean {
  return referencesIn(callback).every((use) => {
    const binding = bindingOf(use);
    if (!binding) {
      const target = closest(use, (outer) => !is.isMember(outer))!;
      const isTarget =
        copies.includes(target) &&
        contains(is.isCall(target) ? target.callee : (target as t.AssignmentExpression).left, use);
      return isTarget || PURE_GLOBAL.test(globalName(is.memberOn(use) ?? use) ?? '');
    }
    const isFixed = binding.kind === 'const' && /^(String|Numeric)Literal$/.test(initOf(binding)?.type ?? '');
    return (
      contains(callback, binding.id) ||
      plan.parametersIn(use.parent!).includes(use.name) ||
      isPropsObject(use) ||
      plan.inertness.cells.has(binding.id) ||
      isFixed
    );
  });
}

const bodyOf = ({ body }: is.FunctionValue): Node[] =>
  body.type === 'BlockStatement' ? body.body : [statement`${body}`];

function lowerCopy(plan: Plan, watcher: Watcher, copies: Node[]): void {
  const { context, component, unit, accesses } = plan;
  const { call, isImmediate, isDeep } = watcher;
  const callback = watcher.callback as is.FunctionValue;
  const isEffect = vueCallName(call) === 'useWatchEffect';
  const reads: string[] = [];
  walk(callback, (node) => {
    const isComputed =
      is.isMember(node) &&
      node.object.type === 'Identifier' &&
      vueCallName(initOf(bindingOf(node.object))) === 'useComputed';
    if (isComputed && !isPrimitive(context, node)) throw stays('reads a computed object');
    reads.push(...(isComputed ? [(node.object as t.Identifier).name] : (accesses.reads.get(node) ?? [])));
  });
  const places = isEffect ? reads : watcher.places;
  if (copies.some((copy) => copyTargetOf(copy) === LOG)) {
    // Repeating a line is not harmless, and neither is skipping one.
    if (isImmediate || isDeep || watcher.isComputed || places[0].startsWith('props.'))
      throw stays('logs what React may skip or repeat');
    plan.adjustments.push({ watched: places[0], reads: [], writes: [] });
  }
  if (reads.some((place) => !places.some((listed) => overlap(place, listed))))
    throw new Stays('stale-read', 'a watcher reads more than it watches');
  // A copy of an object is new even where the field was given its old value.
  const setsFields =
    [...accesses.writes.values()].some(({ place }) => place.includes('.')) ||
    plan.callsOf('model').some((model) => model.arguments.length > 1);
  if (!isImmediate && (places.length > 1 || (isDeep && setsFields))) throw stays('follows several values');
  const ownPath = context.pathOf(call);
  for (const target of copies.map((copy) => copyTargetOf(copy)!)) {
    const isUse = (node: Node): boolean =>
      (is.stringValue(node) === target || dottedName(node) === target) &&
      !contains(call, node) &&
      !plan.callsOf('useVRef').some((first) => contains(first, node) && first.start! < call.start!);
    if (filesMentioning(context.survey, target).some((path) => path !== ownPath) || some(unit.program, isUse))
      throw stays(`writes to ${target}, which other code uses`);
  }
  const hook = copies.some((copy) => copyTargetOf(copy)!.startsWith('document.')) ? 'useLayoutEffect' : 'useEffect';
  const previous = isImmediate ? '' : plan.newName([callback], `previous${capitalize(places[0].replace(/.*\./, ''))}`);
  plan.edit(component.body, () => {
    const variables = [...new Set(places.map((place) => plan.variableOf(place)))].join(', ');
    const dependencies = [...new Set([variables, ...plan.parametersIn(callback)])].filter(Boolean).join(', ');
    const skip = previous
      ? [
          statement`if (Object.is(${previous}.current, ${variables})) return`,
          ...(watcher.old ? [statement`const ${watcher.old} = ${previous}.current`] : []),
          statement`${previous}.current = ${variables}`,
        ]
      : [];
    const effect = statement`${unit.react(hook)}(${expr`() => {${[...skip, ...bodyOf(callback)]}}`}, [${dependencies}])`;
    replace(
      call.parent!,
      ...(previous ? [statement`const ${previous} = ${unit.react('useRef')}(${variables})`] : []),
      effect,
    );
  });
}

function lowerAdjustment(
  plan: Plan,
  { call, callback, places, isImmediate, isDeep, isComputed, mayBeNaN, old }: Watcher,
  run: Run,
): void {
  const { component, unit } = plan;
  if (isImmediate || isDeep || isComputed || old || places.length > 1)
    throw stays('sets state at once, or follows several values');
  const name = capitalize(places[0].replace(/.*\./, ''));
  const [previous, setter] = [`previous${name}`, `setPrevious${name}`].map((wanted) =>
    plan.newName([callback], wanted),
  );
  plan.adjustments.push({ watched: places[0], reads: [...run.reads], writes: [...run.writes] });
  plan.edit(component.body, () => {
    const now = plan.variableOf(places[0]);
    const test = mayBeNaN ? `!Object.is(${now}, ${previous})` : `${now} !== ${previous}`;
    replace(
      call.parent!,
      withBlankLine(statement`const [${previous}, ${setter}] = ${unit.react('useState')}(${now})`),
      statement`if (${test}) {${[statement`${setter}(${now})`, ...bodyOf(callback as is.FunctionValue)]}}`,
    );
  });
}

/** Says whether the watcher was one of the two simple kinds. */
export function lowerSimpleWatcher(plan: Plan, watcher: Watcher): boolean {
  const { call, callback } = watcher;
  const { accesses, component } = plan;
  if (!is.isFunctionValue(callback) || callback.async) return false;
  const effects: Node[] = [];
  walk(callback.body, (node) => void ((accesses.writes.has(node) || !isPure(node)) && effects.push(node)));
  const adjusts = effects.every((node) => accesses.writes.has(node));
  if (!effects.length || !(adjusts || effects.every(copyTargetOf)) || !isClosed(plan, callback, effects)) return false;
  const position = (node: Node): number => component.body.body.indexOf(statementIn(component.body, node));
  const late = referencesIn(call).find(
    (use) => bindingOf(use)?.scope === component.body && position(bindingOf(use)!.id) > position(call),
  );
  const obstacle = late ?? shownThrower(plan.context, callback);
  if (obstacle) throw stays(`reads ${describe(obstacle)}, which may not be there`);
  const props: Node[] = [];
  walk(callback, (node) => void (is.isMember(node) && isPropsObject(node.object) && props.push(node)));
  if (!props.every((read) => isPrimitive(plan.context, read))) throw stays("reads a caller's object");
  plan.keepComments(call, callback.body.type === 'BlockStatement' ? callback.body.body : [callback.body], 'timing');
  const run = follow(plan, callback);
  if (adjusts) lowerAdjustment(plan, watcher, run);
  else lowerCopy(plan, watcher, effects);
  return true;
}
