// Whether a composable may run on every render as a hook. Its own file and all its callers get the same answer.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { closest, type Node } from '../../shared/ast/nodes';
import { bindingOf, namesIn, type Binding } from '../../shared/ast/scope';
import { componentAround, declaratorOf } from '../../shared/component';
import { specifierName, vueCallName } from '../../shared/imports';
import { attributeName } from '../../shared/jsx';
import { CHANGING_GLOBAL, globalName } from './builtins';
import type { Context } from './context';
import { exportedHook, hookCalledBy } from './own-hooks';
import { importersOf, isComponentFile, isImportedByPattern } from './project';
import { bindingOfFunction, functionOf, isListenerName } from './subject';

export const HOOKS_TRANSFORM = 'plain-hooks';

export function hookFor(name: string | undefined): string | undefined {
  if (name === 'ref' || name === 'shallowRef') return name === 'ref' ? 'useVRef' : 'useShallowVRef';
  if (/^on(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted|Activated|Deactivated)$/.test(name ?? ''))
    return `use${name!.slice(2)}`;
  return /^(reactive|computed|watch|watchEffect)$/.test(name ?? '')
    ? `use${name![0].toUpperCase()}${name!.slice(1)}`
    : undefined;
}

/** Evaluating it again has no effect, reads nothing reactive, and gives what the first evaluation gave or its like. */
function isRepeatable(written: Node | null, allowsObjects: boolean): boolean {
  const node = written && is.withoutCasts(written);
  if (node?.type === 'Identifier') return !/^(let|var)$/.test(bindingOf(node)?.kind ?? '');
  if (node?.type === 'ArrayExpression') return allowsObjects && node.elements.every((item) => isRepeatable(item, true));
  if (node?.type === 'ObjectExpression')
    return (
      allowsObjects &&
      node.properties.every(
        (entry) => entry.type === 'ObjectProperty' && !entry.computed && isRepeatable(entry.value, true),
      )
    );
  if (node?.type === 'UnaryExpression') return node.argument.type === 'NumericLiteral';
  return is.isFunctionValue(node) || /^(String|Numeric|Boolean|Null)Literal$/.test(node?.type ?? '');
}

/** `window.innerWidth` or `localStorage.getItem(key) ?? ''`, of which a ref takes only the first. */
function readsSurroundings(node: Node): boolean {
  if (node.type === 'LogicalExpression' || node.type === 'BinaryExpression')
    return readsSurroundings(node.left) && isRepeatable(node.right, false);
  const isRead = CHANGING_GLOBAL.test(globalName(is.isCall(node) ? node.callee : node) ?? '');
  return isRead && (!is.isCall(node) || node.arguments.every((one) => isRepeatable(one, false)));
}

const isConvertible = (context: Context, value: Node | null | undefined): value is t.CallExpression =>
  is.isCall(value) &&
  (hookFor(vueCallName(value)) !== undefined || hookCalledBy(context, value) !== undefined) &&
  value.arguments.every((one) => isRepeatable(one, true) || (vueCallName(value) === 'ref' && readsSurroundings(one)));

/** The calls that become hooks, if the function does nothing else but declare functions and return. */
export function hookCallsIn(context: Context, fn: t.Function): t.CallExpression[] | undefined {
  const hasPlainParameters = fn.params.every(
    (one) =>
      one.type === 'Identifier' ||
      (one.type === 'AssignmentPattern' && one.left.type === 'Identifier' && isRepeatable(one.right, false)),
  );
  if (fn.async || fn.generator || fn.body.type !== 'BlockStatement' || !hasPlainParameters) return undefined;
  const values = fn.body.body.flatMap((item): (Node | null | undefined)[] => {
    if (item.type === 'FunctionDeclaration' || item.type.startsWith('TS')) return [];
    if (item.type === 'ReturnStatement' && (!item.argument || returnedNames(item))) return [];
    if (item.type === 'ExpressionStatement') return [item.expression];
    if (item.type !== 'VariableDeclaration' || item.kind !== 'const') return [undefined];
    return item.declarations.flatMap(({ id, init }) =>
      id.type !== 'Identifier' && !hookCalledBy(context, init)
        ? [undefined]
        : is.isFunctionValue(init) || /^(String|Numeric)Literal$/.test(init!.type)
          ? []
          : [init],
    );
  });
  return values.length && values.every((value) => isConvertible(context, value)) ? values : undefined;
}

/** The variables of `return { a, b }` by key, or of `return a` under the empty key. */
export function returnedNames({ argument }: t.ReturnStatement): Map<string, t.Identifier> | undefined {
  if (argument?.type === 'Identifier') return new Map([['', argument]]);
  const entries = argument?.type === 'ObjectExpression' ? (argument.properties as t.ObjectProperty[]) : undefined;
  const isFlat = entries?.every((entry) => is.keyName(entry) && entry.value?.type === 'Identifier');
  return isFlat ? new Map(entries!.map((entry) => [is.keyName(entry)!, entry.value as t.Identifier])) : undefined;
}

/** The `useSetup(() => use(…))` that a name is the callee of, at the top of a component. */
export function wrapperOf(use: Node): t.CallExpression | undefined {
  const call = use.parent as t.CallExpression;
  const wrapper = is.isCallee(use) && call.parent!.type === 'ArrowFunctionExpression' ? call.parent!.parent : undefined;
  if (!/^use(Setup|Snapshot)$/.test(vueCallName(wrapper) ?? '') || is.typeArgumentsOf(wrapper!).length)
    return undefined;
  const whole = declaratorOf(wrapper!)?.parent ?? wrapper!.parent!;
  return whole.parent === componentAround(use)?.body ? (wrapper as t.CallExpression) : undefined;
}

/** A hook's functions, and the object that holds them, are new in each render. */
function isGoodCall(context: Context, use: Node, fn: t.Function): boolean {
  const call = wrapperOf(use) ?? (hookAround(context, use) && use.parent);
  if (!call || !(use.parent as is.Call).arguments.every((one) => isRepeatable(one, false))) return false;
  const pattern = declaratorOf(call)?.id;
  const last = (fn.body as t.BlockStatement).body.at(-1);
  const returned = last?.type === 'ReturnStatement' ? returnedNames(last) : undefined;
  if (!pattern || !returned) return !pattern;
  const isOnlyCalled = (name: t.Identifier): boolean =>
    context
      .usesOf(bindingOf(name)!)
      .every(
        (one) =>
          is.isCallee(one) ||
          is.keyName(is.memberOn(one)) === 'value' ||
          isHandedOn(one) ||
          isListenerName(attributeName(one.parent!.parent!)),
      );
  const mayBeFunction = (name: t.Identifier): boolean => {
    const binding = bindingOf(name);
    return Boolean(functionOf(binding) ?? hookCalledBy(context, (binding?.declaration as t.VariableDeclarator)?.init));
  };
  const isHandedOn = (one: Node): boolean =>
    !componentAround(one) &&
    closest(one, (node) => node.type !== 'ObjectProperty' && node.type !== 'ObjectExpression')!.type ===
      'ReturnStatement';
  const mayTake = (key: string | undefined, target: Node): boolean =>
    returned.has(key!) &&
    target.type === 'Identifier' &&
    (!mayBeFunction(returned.get(key!)!) || namesIn(target).every(isOnlyCalled));
  if (pattern.type !== 'ObjectPattern') return mayTake('', pattern);
  return pattern.properties.every(
    (entry) => entry.type === 'ObjectProperty' && mayTake(is.keyName(entry), entry.value),
  );
}

/** The composable at whose top a name is called. */
function hookAround(context: Context, use: Node): Binding | undefined {
  const fn = is.isCallee(use) ? closest(use, is.isFunction) : undefined;
  const binding = fn && bindingOfFunction(fn);
  const isAtTop =
    binding?.scope.type === 'Program' && hookCallsIn(context, fn!)?.includes(use.parent as t.CallExpression);
  return isAtTop && !isComponentFile(context.pathOf(use)) ? binding : undefined;
}

function exportNameOf(context: Context, binding: Binding): string | undefined {
  const { parent } = binding.kind === 'function' ? binding.declaration : binding.declaration.parent!;
  if (context.usesOf(binding).length) return undefined;
  return parent!.type === 'ExportNamedDeclaration'
    ? binding.name
    : parent!.type === 'ExportDefaultDeclaration'
      ? 'default'
      : undefined;
}

/**
 * The uses of an export in other files, as they are before a transform. One that is out of sight is undefined.
 * A component is migrated to find its uses, so take no more than are needed.
 */
export function* callsOfHook(
  context: Context,
  path: string,
  name: string,
  before: string,
): Generator<Node | undefined> {
  const { survey } = context;
  const importers = importersOf(path, survey);
  if (
    Object.values(survey.setup.autoImports).some(({ from }) => survey.resolve(from, '') === path) ||
    isImportedByPattern(path, survey) ||
    !importers.every((importer) => survey.isSelected(importer))
  )
    return yield undefined;
  for (const importer of importers) {
    const caller = isComponentFile(importer) ? context.formBefore(importer, before) : survey.module(importer);
    const isTarget = (item: Node): boolean =>
      'source' in item && survey.resolve(is.stringValue(item.source) ?? '', importer) === path;
    const declarations = caller?.body.filter(isTarget) ?? [];
    if (!declarations.length) yield undefined;
    for (const item of declarations) {
      if (item.type !== 'ImportDeclaration' || item.specifiers.some((one) => specifierName(one) === '*'))
        yield undefined;
      else
        for (const one of item.specifiers)
          if (specifierName(one) === name) yield* context.usesOf(bindingOf(one.local)!);
    }
  }
}

/** Composables that call each other become hooks together or not at all, so one under examination counts as one. */
function mayBecomeHook(context: Context, path: string, name: string, examined: Set<string>): boolean {
  const { survey } = context;
  if (examined.has(`${name} ${path}`)) return true;
  examined.add(`${name} ${path}`);
  const program = !isComponentFile(path) && survey.isSelected(path) ? survey.module(path) : undefined;
  const binding = program && exportedHook(program, name);
  const fn = functionOf(binding);
  const calls = fn && hookCallsIn(context, fn);
  if (!calls || exportNameOf(context, binding!) !== name) return false;
  const callees = calls.flatMap((call) => hookCalledBy(context, call) ?? []);
  if (!callees.every((callee) => mayBecomeHook(context, callee.path, callee.name, examined))) return false;
  let isCalled = false;
  for (const use of callsOfHook(context, path, name, HOOKS_TRANSFORM)) {
    if (!use || !isGoodCall(context, use, fn)) return false;
    const outer = hookAround(context, use);
    if (outer && !mayBecomeHook(context, context.pathOf(use), exportNameOf(context, outer) ?? '', examined))
      return false;
    isCalled = true;
  }
  return isCalled;
}

export function becomesHook(context: Context, path: string, name: string): boolean {
  return (
    Boolean(context.unit.outcomeOf) &&
    context.survey.once(`hook:${name} ${path}`, () => mayBecomeHook(context, path, name, new Set()))
  );
}
