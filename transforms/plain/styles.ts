// A style whose values React reads as Vue does needs no helper.
//   css({ 'font-size': size + 'px' })   →   { fontSize: size + 'px' }
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, object, property } from '../shared/ast/build';
import { keyName, stringValue } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { vueCallName } from '../shared/imports';
import { Kind, NULLISH } from '../shared/shapes/shape';
import type { Context } from './analysis/context';
import { isOnlyOf } from './analysis/kinds';
import { initOf } from './analysis/subject';

/** React adds `px` to other numbers, and Vue does not. */
const UNITLESS = /^(opacity|zIndex|lineHeight|fontWeight|flex|flexGrow|flexShrink|order|zoom)$/;

/** React's types take any text for these, and only some keywords for many others. */
const TAKES_ANY_TEXT =
  /^((min|max)?([wW]idth|[hH]eight)|top|right|bottom|left|(margin|padding)(Top|Right|Bottom|Left)?|color|fill|stroke|background(Color|Image|Size|Position)?|border(Top|Right|Bottom|Left)?(Color|Width|Radius)?|font(Size|Family|Weight|Style)|lineHeight|letterSpacing|opacity|transform|transition|boxShadow|filter|cursor|display|gap|flex(Basis)?|gridTemplate(Columns|Rows)|textDecoration)$/;

const isCustom = (entry: Node): boolean => /^--[\w-]+$/.test(keyName(entry) ?? '');

const nameOf = (entry: Node): string =>
  keyName(entry)?.startsWith('--') ? keyName(entry)! : camelize(keyName(entry) ?? '');

/** Shorthands stay with `css`, which keeps them apart from longhands. */
function isReacts(context: Context, entries: Node[]): boolean {
  const { typescript } = context.unit;
  const names = entries.map(nameOf);
  const isApart = (name: string, index: number): boolean =>
    names.every(
      (other, at) =>
        at === index ||
        (other.startsWith('--') && other !== name) ||
        (!other.replace(/Top|Right|Bottom|Left/, '').startsWith(name) && !other.startsWith(name)),
    );
  return entries.every((entry, index) => {
    const name = names[index];
    const kinds =
      Kind.string |
      (typescript ? Kind.undefined : NULLISH) |
      (UNITLESS.test(name) || name.startsWith('--') ? Kind.number : 0);
    return (
      entry.type === 'ObjectProperty' &&
      (isCustom(entry) || (typescript ? TAKES_ANY_TEXT : /^(?!webkit|cssText)[a-z][A-Za-z]*$/).test(name)) &&
      isApart(name, index) &&
      isOnlyOf(context, entry.value, kinds) &&
      !some(entry.value, (node) =>
        /!important|;/.test(stringValue(node) ?? (node.type === 'TemplateElement' ? node.value.raw : '')),
      )
    );
  });
}

const isSpelledAsInReact = (entry: Node): boolean => keyName(entry) === nameOf(entry);

/** A constant that is written out, and used for nothing but styles. */
function isStyleConstant(context: Context, call: t.CallExpression): boolean {
  const [name, ...others] = call.arguments;
  const binding = name.type === 'Identifier' && !others.length ? bindingOf(name) : undefined;
  const made = binding?.kind === 'const' && !binding.id.typeAnnotation ? initOf(binding) : undefined;
  return (
    made?.type === 'ObjectExpression' &&
    !binding!.declaration.parent!.parent!.type.startsWith('Export') &&
    context.usesOf(binding!).every(({ parent }) => vueCallName(parent) === 'css') &&
    made.properties.every(isSpelledAsInReact) &&
    !(context.unit.typescript && made.properties.some(isCustom)) &&
    isReacts(context, made.properties)
  );
}

export function plainStyle(context: Context, call: t.CallExpression): (() => Node) | undefined {
  if (isStyleConstant(context, call)) return () => call.arguments[0];
  const parts = call.arguments.filter((part) => part.type === 'ObjectExpression');
  const entries = parts.flatMap(({ properties }) => properties) as t.ObjectProperty[];
  if (parts.length < call.arguments.length || !isReacts(context, entries)) return undefined;
  const { unit } = context;
  // React's type knows no custom properties.
  const typed = (style: Node): Node =>
    unit.typescript && entries.some(isCustom)
      ? expr`${style} as ${unit.react('CSSProperties', { type: true })}`
      : style;
  if (parts.length === 1 && entries.every(isSpelledAsInReact)) return () => typed(parts[0]);
  return parts.some(({ was }) => was && /\/[/*]/.test(was.from.text.slice(was.start, was.end)))
    ? undefined
    : () => typed(object(entries.map((entry) => property(nameOf(entry), entry.value))));
}
