// Whether a composable may run on every render as a hook. Its own file and all its callers get the same answer.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { bindingOf, lookup, namesIn, type Binding } from '../../shared/ast/scope';
import { componentAround, declaratorOf } from '../../shared/component';
import { importsOf, specifierName, vueCallName } from '../../shared/imports';
import { attributeName } from '../../shared/jsx';
import type { Context } from './context';
import { importersOf, isComponentFile, isImportedByPattern } from './project';
import { functionOf, isListenerName } from './subject';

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

const isConvertible = (value: Node | null | undefined): value is t.CallExpression =>
  is.isCall(value) &&
  hookFor(vueCallName(value)) !== undefined &&
  value.arguments.every((one) => isRepeatable(one, true));

/** The calls that become hooks, if the function does nothing else but declare functions and return. */
export function hookCallsIn(fn: t.Function): t.CallExpression[] | undefined {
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
      id.type !== 'Identifier'
        ? [undefined]
        : is.isFunctionValue(init) || /^(String|Numeric)Literal$/.test(init!.type)
          ? []
          : [init],
    );
  });
  return values.length && values.every(isConvertible) ? values : undefined;
}

/** The variables of `return { a, b }` by key, or of `return a` under the empty key. */
function returnedNames({ argument }: t.ReturnStatement): Map<string, t.Identifier> | undefined {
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
  const wrapper = wrapperOf(use);
  if (!wrapper || !(use.parent as is.Call).arguments.every((one) => isRepeatable(one, false))) return false;
  const pattern = declaratorOf(wrapper)?.id;
  const last = (fn.body as t.BlockStatement).body.at(-1);
  const returned = last?.type === 'ReturnStatement' ? returnedNames(last) : undefined;
  if (!pattern || !returned) return !pattern;
  const isOnlyCalled = (name: t.Identifier): boolean =>
    context
      .usesOf(bindingOf(name)!)
      .every((one) => is.isCallee(one) || isListenerName(attributeName(one.parent!.parent!)));
  const mayTake = (key: string | undefined, target: Node): boolean =>
    returned.has(key!) &&
    target.type === 'Identifier' &&
    (!functionOf(bindingOf(returned.get(key!)!)) || namesIn(target).every(isOnlyCalled));
  if (pattern.type !== 'ObjectPattern') return mayTake('', pattern);
  return pattern.properties.every(
    (entry) => entry.type === 'ObjectProperty' && mayTake(is.keyName(entry), entry.value),
  );
}

function isExportedOnly(context: Context, binding: Binding): boolean {
  const whole = binding.kind === 'function' ? binding.declaration : binding.declaration.parent!;
  return whole.parent!.type === 'ExportNamedDeclaration' && !context.usesOf(binding).length;
}

export function becomesHook(context: Context, path: string, name: string): boolean {
  const { survey, unit } = context;
  const program =
    /^use[A-Z]/.test(name) && !isComponentFile(path) && survey.isSelected(path) ? survey.module(path) : undefined;
  const binding = program && lookup(name, program);
  const fn = functionOf(binding);
  if (!fn || !unit.outcomeOf || !hookCallsIn(fn) || !isExportedOnly(context, binding!)) return false;
  const importers = importersOf(path, survey);
  if (Object.hasOwn(survey.setup.autoImports, name) || isImportedByPattern(path, survey)) return false;
  if (!importers.every((importer) => isComponentFile(importer) && survey.isSelected(importer))) return false;
  const uses = importers.flatMap((importer): (Node | undefined)[] => {
    const caller = context.formBefore(importer, HOOKS_TRANSFORM);
    const declarations =
      caller && importsOf(caller).filter(({ source }) => survey.resolve(source.value, importer) === path);
    if (!declarations?.length) return [undefined];
    return declarations
      .flatMap(({ specifiers }) => specifiers)
      .flatMap((specifier) =>
        specifierName(specifier) === '*'
          ? [undefined]
          : specifierName(specifier) === name
            ? context.usesOf(bindingOf(specifier.local)!)
            : [],
      );
  });
  return uses.length > 0 && uses.every((use) => use && isGoodCall(context, use, fn));
}
