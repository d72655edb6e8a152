// Text, lists, keys and styles whose types the flow of values shows need no helper.
//   {each(rows, (row) => <li>{display(row.name)}</li>)}   →   {rows.map((row) => <li>{row.name}</li>)}
import type * as t from '@babel/types';
import { expr, id, param } from '../shared/ast/build';
import { append, replace, set } from '../shared/ast/edit';
import {
  annotationOf,
  isCall,
  isFunctionValue,
  isJsx,
  isMember,
  keyName,
  stringValue,
  type FunctionValue,
  type Member,
} from '../shared/ast/match';
import { contains, originalText, some, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { componentsOf, setupMarkOf } from '../shared/component';
import { importOf, vueCallName, vueCalls } from '../shared/imports';
import { attribute, attributeValue, contentOf, elementOf, findAttribute, isNative, tagOf } from '../shared/jsx';
import { nameUnusedIn } from '../shared/names';
import { declarationOf } from '../shared/shapes/declarations';
import { Kind, NULLISH } from '../shared/shapes/shape';
import { joinTextRuns } from '../shared/text-runs';
import { defineTransform } from '../shared/transform';
import { Context } from './analysis/context';
import { isOnlyOf, kindsOf } from './analysis/kinds';
import { kindsOfIcon } from './analysis/kits';
import { initOf, subjectOf } from './analysis/subject';
import { unwrapLazy } from './lazy';
import { attributeOfBinding } from './lower/bindings';
import { plainStyle } from './styles';
import { nameTags } from './tags';

type Rewrite = (() => Node) | undefined;

function text(context: Context, call: t.CallExpression): Rewrite {
  const holder = call.parent!.type === 'JSXExpressionContainer' ? call.parent!.parent : undefined;
  const kinds = kindsOf(context, call.arguments[0]);
  if (kinds === Kind.string) return () => call.arguments[0];
  if (!isJsx(holder) || kinds & ~(Kind.string | Kind.number | Kind.boolean | NULLISH)) return undefined;
  // React prints no boolean, and warns of NaN as an only child. As a slot's content, null would bring the fallback.
  const mayBeNaN =
    kinds & Kind.number &&
    contentOf(holder.children).length === 1 &&
    some(call.arguments[0], (node) => node.type === 'BinaryExpression' && node.operator === '/');
  if (kinds & Kind.boolean || mayBeNaN) return kinds & NULLISH ? undefined : () => expr`String(${call.arguments[0]})`;
  return kinds & NULLISH && !isNative(holder) ? () => expr`${call.arguments[0]} ?? ''` : () => call.arguments[0];
}

const MAX_COUNTED = 6;

/** A loop over a small number, or over an object that is written out, which is then no map or set. */
function countOrEntries({ unit }: Context, call: t.CallExpression, visit: FunctionValue): Rewrite {
  const [written] = call.arguments;
  const source = vueCallName(written) === 'unref' ? (written as t.CallExpression).arguments[0] : written;
  const [value, name, ...rest] = visit.params;
  if (source.type === 'NumericLiteral') {
    const numbers = Array.from({ length: source.value }, (_, index) => index + 1).join(', ');
    return rest.length ? undefined : () => expr`[${numbers}].map(${visit})`;
  }
  const made = source.type === 'Identifier' && bindingOf(source)?.kind === 'const' ? initOf(bindingOf(source)) : source;
  const literal =
    vueCallName(made) === 'useSetup' ? ((made as t.CallExpression).arguments[0] as FunctionValue).body : made;
  const imported = importOf(literal);
  const isRecord =
    literal?.type === 'ObjectExpression' ? literal.properties.every(keyName) : imported && kindsOfIcon(imported);
  // `Object.entries` gives any text as a key, which only a record of that type can take back.
  const type = source.type === 'Identifier' ? annotationOf(bindingOf(source)?.id) : undefined;
  if (!isRecord || (name && unit.typescript && !(type && originalText(type).startsWith('Record<string,'))))
    return undefined;
  return () => {
    if (name) set(visit, 'params', [param`[${name}, ${value}]`, ...rest]);
    return expr`Object.${name ? 'entries' : 'values'}(${call.arguments[0]}).map(${visit})`;
  };
}

/** Its type may call the field optional, whatever the value shows. */
function isFieldOfDeclaredType({ survey }: Context, source: Node): boolean {
  let owner = source;
  while (isMember(owner)) owner = owner.object;
  const declared = owner !== source && owner.type === 'Identifier' ? declarationOf(owner, 'values', survey) : undefined;
  return Boolean(
    declared && 'binding' in declared && declared.binding.kind === 'const' && annotationOf(declared.binding.id),
  );
}

function list(context: Context, call: t.CallExpression): Rewrite {
  const [source, visit] = call.arguments;
  const kinds = kindsOf(context, source);
  if (
    isFunctionValue(visit) &&
    (kinds === Kind.object || (source.type === 'NumericLiteral' && source.value <= MAX_COUNTED))
  )
    return countOrEntries(context, call, visit);
  // The helper is shorter, and stays where the runtime does.
  if (isFunctionValue(visit) && kinds === Kind.number && visit.params.length < 3 && context.seesCallers) {
    return () => expr`Array.from({ length: ${call.arguments[0]} }, (_, index) => index + 1).map(${visit})`;
  }
  if (!isFunctionValue(visit) || visit.params.length > 2 || (kinds & ~NULLISH) !== Kind.array) return undefined;
  const isOptional = kinds & NULLISH || source.type.startsWith('Optional') || isFieldOfDeclaredType(context, source);
  return () => (isOptional ? expr`${call.arguments[0]}?.map(${visit})` : expr`${call.arguments[0]}.map(${visit})`);
}

function key(context: Context, call: t.CallExpression): Rewrite {
  const [value] = call.arguments;
  if (isOnlyOf(context, value, Kind.string | Kind.number)) return () => call.arguments[0];
  // Objects that are written out in the render would be new keys in each, where Vue renders such a component once.
  const row = value.type === 'Identifier' ? bindingOf(value)?.declaration : undefined;
  const loop = row?.parent;
  const list = isCall(loop) && keyName(loop.callee) === 'map' ? (loop.callee as Member).object : undefined;
  const subject = subjectOf(call);
  const isStill = subject && !subject.observer && !subject.fn.params.length && subject.fn.body.body.length === 1;
  if (
    !isStill ||
    list?.type !== 'ArrayExpression' ||
    !isFunctionValue(row) ||
    row.params[0] !== bindingOf(value as t.Identifier)!.id ||
    row.params.some(({ type }) => type !== 'Identifier')
  )
    return undefined;
  return () => {
    const index = nameUnusedIn([row], 'index', 'position');
    if (row.params.length === 1) append(row, 'params', id(index));
    return id((row.params[1] as t.Identifier).name);
  };
}

const REWRITES: Record<string, (context: Context, call: t.CallExpression) => Rewrite> = {
  display: text,
  each: list,
  keyOf: key,
  css: plainStyle,
  unref: (context, call) => (kindsOf(context, call.arguments[0]) & Kind.ref ? undefined : () => call.arguments[0]),
};

/** The browser rounds the width of each text node, which shows where a line has many. Such a line stays one node. */
function joinDenseText(context: Context, component: Node): void {
  const calls = vueCalls(context.unit, 'display').filter((call) => contains(component, call));
  for (const owner of new Set(calls.map(({ parent }) => parent!.parent).filter(isJsx))) {
    joinTextRuns(owner, {
      accepts: (value) => isOnlyOf(context, value, Kind.string | Kind.number) && kindsOf(context, value) !== 0,
      minValues: 4,
    });
  }
}

/** An option or a box that stands for text can say so itself. */
function unbindValues(context: Context, component: Node): void {
  const planned = vueCalls(context.unit, 'bindValue').flatMap((call) => {
    const written = contains(component, call) ? attributeOfBinding(call) : undefined;
    const element = written && elementOf(written);
    const type = element && stringValue(attributeValue(findAttribute(element, 'type')));
    const isChoice =
      tagOf(element) === 'option' || (tagOf(element) === 'input' && /^(radio|checkbox)$/.test(type ?? ''));
    const others =
      vueCallName(call.parent) === 'attach'
        ? (call.parent as t.CallExpression).arguments.filter((one) => one !== call)
        : [];
    return isChoice && others.length < 2 && kindsOf(context, call.arguments[0]) === Kind.string
      ? [{ call, written: written!, others }]
      : [];
  });
  for (const { call, written, others } of planned)
    replace(written, attribute('value', call.arguments[0]), ...others.map((other) => attribute('ref', other)));
}

export function simplifyExpressions(context: Context, component: Node): void {
  joinDenseText(context, component);
  const planned = vueCalls(context.unit, ...Object.keys(REWRITES))
    .filter((call) => contains(component, call))
    .map((call) => ({ call, rewrite: REWRITES[vueCallName(call)!](context, call) }));
  for (const { call, rewrite } of planned.toReversed()) if (rewrite) replace(call, rewrite());
}

export default defineTransform({
  name: 'plain-expressions',
  summary: 'Write text, lists, keys and styles of known types without helpers',
  group: 'plain',
  run(unit) {
    if (!componentsOf(unit).some(setupMarkOf)) nameTags(new Context(unit));
    for (const { fn } of componentsOf(unit).filter((component) => !setupMarkOf(component))) {
      unwrapLazy(new Context(unit), fn, true);
      unbindValues(new Context(unit), fn);
      simplifyExpressions(new Context(unit), fn);
    }
  },
});
