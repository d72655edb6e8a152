// Classes of known types are joined by ordinary expressions.
//   cx('tab', { current: isCurrent })   →   isCurrent ? 'tab current' : 'tab'
import type * as t from '@babel/types';
import { expr, id, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isName, keyName, stringValue, withCasts } from '../shared/ast/match';
import { contains, originalText, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { componentsOf, setupMarkOf } from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import { attribute, attributeName } from '../shared/jsx';
import { Kind } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import { Context } from './analysis/context';
import { ITEM, kindsOf, truthyKindsOf } from './analysis/kinds';
import { initOf } from './analysis/subject';
import { textsOf } from './analysis/tables';

type Part =
  { text: string; test?: Node } | { value: Node; test?: Node; isList?: boolean; depth?: number; text?: undefined };

function partsOf(context: Context, node: Node | null): Part[] | undefined {
  const all = (nodes: (Node | null)[], of: (inner: Node | null) => Part[] | undefined): Part[] | undefined => {
    const parts = nodes.map(of);
    return parts.includes(undefined) ? undefined : (parts.flat() as Part[]);
  };
  const text = stringValue(node)?.trim();
  if (text !== undefined) return text ? [{ text }] : [];
  if (!node || node.type === 'SpreadElement') return undefined;
  if (node.type === 'ArrayExpression') return all(node.elements, (item) => partsOf(context, item));
  if (node.type === 'ObjectExpression') {
    return all(node.properties, (entry) => {
      if (entry?.type !== 'ObjectProperty') return undefined;
      const test = entry.shorthand && entry.value.type === 'Identifier' ? id(entry.value.name) : entry.value;
      const isAlways = test.type === 'BooleanLiteral' && test.value;
      if (keyName(entry) !== undefined) return [{ text: keyName(entry)!, test: isAlways ? undefined : test }];
      return kindsOf(context, entry.key) === Kind.string ? [{ value: entry.key, test }] : undefined;
    });
  }
  if (!(truthyKindsOf(context, node) & ~Kind.string)) return [{ value: node }];
  const isList = kindsOf(context, node) === Kind.array && !(truthyKindsOf(context, node, [ITEM]) & ~Kind.string);
  if (isList) return [{ value: node, isList }];
  const levels = [[], [ITEM], [ITEM, ITEM]].map((path) => truthyKindsOf(context, node, path));
  const depth = levels.findIndex((kinds) => kinds !== (kinds & (Kind.string | Kind.array)) || !(kinds & Kind.array));
  return depth > 0 && !(levels[depth] & ~Kind.string) ? [{ value: node, depth }] : undefined;
}

const isNeverEmpty = (node: Node): boolean =>
  node.type === 'ConditionalExpression'
    ? isNeverEmpty(node.consequent) && isNeverEmpty(node.alternate)
    : Boolean(node.type === 'TemplateLiteral' ? node.quasis.some(({ value }) => value.raw.trim()) : stringValue(node));

const isBlank = (node: Node): boolean => node.type === 'NullLiteral' || isName(node, 'undefined');

function template(parts: Part[]): Node {
  const pieces = parts.flatMap((part, index): (string | Node)[] => {
    const gap = index ? [' '] : [];
    if (part.text !== undefined) return [...gap, part.text.replace(/[\\`]|\$(?=\{)/g, '\\$&')];
    const { value } = part;
    return [
      ...gap,
      ...(value.type === 'TemplateLiteral'
        ? value.quasis.flatMap((quasi, at) => [quasi.value.raw, ...value.expressions.slice(at, at + 1)])
        : [value]),
    ];
  });
  const texts = ['`'];
  for (const piece of pieces) {
    if (typeof piece === 'string') texts[texts.length - 1] += piece;
    else texts.splice(-1, 1, `${texts.at(-1)}\${`, '}');
  }
  texts[texts.length - 1] += '`';
  return expr(texts as unknown as TemplateStringsArray, ...pieces.filter((piece) => typeof piece !== 'string'));
}

const negated = (node?: Node): Node | undefined =>
  node?.type === 'UnaryExpression' && node.operator === '!' ? node.argument : undefined;

/** A condition has no use for `!!`. */
const asTest = (test: Node): Node => negated(negated(test)) ?? test;

const MAX_REPEATED = 30;

/** The result has no stray spaces, so that the attribute is the very text that Vue writes. */
function join(context: Context, parts: Part[]): Node {
  const textOf = (some: Part[]): string => some.map(({ text }) => text).join(' ');
  const fixed = parts.filter(({ test }) => !test);
  const [only] = parts;
  if (
    parts.every(({ text }) => text !== undefined) &&
    (fixed.length === parts.length || (parts.length - fixed.length === 1 && textOf(fixed).length <= MAX_REPEATED))
  ) {
    const test = parts.find((part) => part.test)?.test;
    return test ? expr`${asTest(test)} ? ${str(textOf(parts))} : ${str(textOf(fixed))}` : str(textOf(parts));
  }
  if (fixed.length === parts.length) {
    if (parts.length === 1 && only.text === undefined && kindsOf(context, only.value) === Kind.string)
      return only.value;
    if (parts.length === 1 && only.text === undefined && !only.isList && !only.depth) {
      const { value } = only;
      if (
        value.type === 'ConditionalExpression' &&
        isBlank(value.alternate) &&
        kindsOf(context, value.consequent) === Kind.string
      )
        return expr`${value.test} ? ${value.consequent} : ''`;
      if (
        value.type === 'LogicalExpression' &&
        value.operator === '&&' &&
        kindsOf(context, value.right) === Kind.string
      )
        return expr`${asTest(value.left)} ? ${value.right} : ''`;
      return expr`${value} || ''`;
    }
    if (
      parts.every(
        (part) =>
          part.text !== undefined ||
          isNeverEmpty(part.value) ||
          textsOf(context, part.value)?.every((text) => text.trim()),
      )
    )
      return template(parts);
    if (parts.length === 1 && only.text === undefined && only.isList)
      return expr`${only.value}.filter(Boolean).join(' ')`;
  }
  const items = parts.map((part): Node => {
    const value = part.text === undefined ? part.value : str(part.text);
    if (part.text === undefined && part.isList) return { type: 'SpreadElement', argument: value as t.Expression };
    return part.test ? expr`${part.test} && ${value}` : value;
  });
  const depth = Math.max(...parts.map((part) => (part.text === undefined && part.depth) || 0));
  return expr`[${items}]${depth ? `.flat(${depth > 1 ? depth : ''})` : ''}.filter(Boolean).join(' ')`;
}

const hasComment = ({ unit }: Context, call: t.CallExpression): boolean =>
  call.arguments.some(
    ({ was }) =>
      was?.from.text === unit.input.source &&
      unit.file.comments?.some(({ start }) => was.start < start! && start! < was.end),
  );

/** `const classes = { big: isBig }`, which only `cx` reads, is joined where it is made. */
export function joinClassConstants(context: Context, component: Node): void {
  const names = vueCalls(context.unit, 'cx').flatMap((call) => (contains(component, call) ? call.arguments : []));
  const bindings = new Map(
    names.flatMap((name) => (name.type === 'Identifier' && bindingOf(name)) || []).map((one) => [one.id, one]),
  );
  const planned = [...bindings.values()].flatMap((binding) => {
    const made =
      binding.kind === 'const' && !binding.id.typeAnnotation && contains(component, binding.id)
        ? initOf(binding)
        : undefined;
    const isForClasses = context.usesOf(binding).every(({ parent }) => vueCallName(parent) === 'cx');
    const parts =
      isForClasses &&
      /^(Object|Array)Expression$/.test(made?.type ?? '') &&
      !/\/[/*]/.test(originalText(made!)) &&
      partsOf(context, made!);
    return parts ? [{ made: made!, joined: join(context, parts) }] : [];
  });
  for (const { made, joined } of planned) replace(withCasts(made), joined);
}

/** A file that must keep `cx` anyway keeps it wherever the ordinary form is longer. */
export function simplifyClasses(context: Context, component: Node, staysOnRuntime = false): void {
  const planned = vueCalls(context.unit, 'cx')
    .filter((call) => contains(component, call))
    .map((call) => {
      const parts = hasComment(context, call)
        ? undefined
        : partsOf(context, { type: 'ArrayExpression', elements: call.arguments as t.Expression[] });
      return { call, joined: parts && join(context, parts) };
    });
  const keepsHelper = staysOnRuntime || planned.some(({ joined }) => !joined);
  for (const { call, joined } of planned) {
    if (!joined || (keepsHelper && joined.type === 'CallExpression' && !call.arguments.includes(joined))) continue;
    const written = call.parent!.parent!;
    if (joined.type === 'StringLiteral' && attributeName(written) === 'className')
      replace(written, attribute('className', joined));
    else replace(call, joined);
  }
}

export default defineTransform({
  name: 'plain-classes',
  summary: 'Join classes of known types without cx()',
  group: 'plain',
  run(unit) {
    if (!unit.mayHave('cx')) return;
    for (const component of componentsOf(unit))
      if (!setupMarkOf(component)) simplifyClasses(new Context(unit), component.fn, true);
  },
});
