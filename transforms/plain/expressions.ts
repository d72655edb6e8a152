// Text, lists, keys and styles whose types the flow of values shows need no helper.
//   {each(rows, (row) => <li>{display(row.name)}</li>)}   →   {rows.map((row) => <li>{row.name}</li>)}
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, object, param, property } from '../shared/ast/build';
import { replace, set } from '../shared/ast/edit';
import {
  annotationOf,
  isFunctionValue,
  isJsx,
  isMember,
  keyName,
  stringValue,
  type FunctionValue,
} from '../shared/ast/match';
import { contains, some, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { componentsOf, setupMarkOf } from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import { contentOf, isNative } from '../shared/jsx';
import { declarationOf } from '../shared/shapes/declarations';
import { Kind, NULLISH } from '../shared/shapes/shape';
import { joinTextRuns } from '../shared/text-runs';
import { defineTransform } from '../shared/transform';
import { Context } from './analysis/context';
import { isOnlyOf, kindsOf } from './analysis/kinds';
import { initOf } from './analysis/subject';
import { unwrapLazy } from './lazy';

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
  const [source] = call.arguments;
  const [value, name, ...rest] = visit.params;
  if (source.type === 'NumericLiteral') {
    const numbers = Array.from({ length: source.value }, (_, index) => index + 1).join(', ');
    return source.value > MAX_COUNTED || rest.length ? undefined : () => expr`[${numbers}].map(${visit})`;
  }
  const made = source.type === 'Identifier' && bindingOf(source)?.kind === 'const' ? initOf(bindingOf(source)) : source;
  const literal =
    vueCallName(made) === 'useSetup' ? ((made as t.CallExpression).arguments[0] as FunctionValue).body : made;
  if (literal?.type !== 'ObjectExpression' || !literal.properties.every(keyName) || (name && unit.typescript))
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
  if (isFunctionValue(visit) && (kinds === Kind.object || source.type === 'NumericLiteral'))
    return countOrEntries(context, call, visit);
  if (!isFunctionValue(visit) || visit.params.length > 2 || (kinds & ~NULLISH) !== Kind.array) return undefined;
  const isOptional = kinds & NULLISH || source.type.startsWith('Optional') || isFieldOfDeclaredType(context, source);
  return () => (isOptional ? expr`${call.arguments[0]}?.map(${visit})` : expr`${call.arguments[0]}.map(${visit})`);
}

const key = (context: Context, call: t.CallExpression): Rewrite =>
  isOnlyOf(context, call.arguments[0], Kind.string | Kind.number) ? () => call.arguments[0] : undefined;

/** Only text, since React adds `px` to a number. Shorthands stay with `css`, which keeps them apart from longhands. */
function style(context: Context, call: t.CallExpression): Rewrite {
  const parts = call.arguments.filter((part) => part.type === 'ObjectExpression');
  const entries = parts.flatMap(({ properties }) => properties) as t.ObjectProperty[];
  const names = entries
    .map((entry) => keyName(entry) ?? '')
    .map((name) => (name.startsWith('--') ? name : camelize(name)));
  const isReacts = (entry: t.ObjectProperty, index: number): boolean =>
    entry.type === 'ObjectProperty' &&
    /^(?!webkit|cssText)([a-z][A-Za-z]*|--[\w-]+)$/.test(names[index]) &&
    names.every(
      (other, at) =>
        at === index ||
        (other.startsWith('--') && other !== names[index]) ||
        (!other.replace(/Top|Right|Bottom|Left/, '').startsWith(names[index]) && !other.startsWith(names[index])),
    ) &&
    isOnlyOf(context, entry.value, Kind.string | NULLISH) &&
    !some(entry.value, (node) =>
      /!important|;/.test(stringValue(node) ?? (node.type === 'TemplateElement' ? node.value.raw : '')),
    );
  if (context.unit.typescript || parts.length < call.arguments.length || !entries.every(isReacts)) return undefined;
  if (parts.length === 1 && entries.every((entry, index) => keyName(entry) === names[index])) return () => parts[0];
  return parts.some(({ was }) => was && /\/[/*]/.test(was.from.text.slice(was.start, was.end)))
    ? undefined
    : () => object(entries.map((entry, index) => property(names[index], entry.value)));
}

const REWRITES: Record<string, (context: Context, call: t.CallExpression) => Rewrite> = {
  display: text,
  each: list,
  keyOf: key,
  css: style,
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
    for (const { fn } of componentsOf(unit).filter((component) => !setupMarkOf(component))) {
      unwrapLazy(new Context(unit), fn, true);
      simplifyExpressions(new Context(unit), fn);
    }
  },
});
