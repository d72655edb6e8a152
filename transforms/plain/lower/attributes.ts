// What callers let fall through is put on the root by hand.
//   <Badge className="big" id="a" />   →   function Badge({ className, ...rest }) { return <b className={…} {...rest} /> }
import type * as t from '@babel/types';
import { fold, isAlwaysInherited } from '../../../runtime/src/component/names';
import { isReactEvent, listenerName } from '../../../runtime/src/dom/event-names';
import { expr, id, tsType } from '../../shared/ast/build';
import { append, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { vueCallName, vueName } from '../../shared/imports';
import * as jsx from '../../shared/jsx';
import { declareProp, optionalMember } from '../../shared/props';
import { membersOfType } from '../../shared/shapes/members';
import { Kind, NULLISH } from '../../shared/shapes/shape';
import { needsDomEvent } from '../../template/handlers';
import type { Context } from '../analysis/context';
import { isOnlyOf } from '../analysis/kinds';
import { declaredNamesOf, isListenerName, isSlotName, propReadBy } from '../analysis/subject';
import { valuesPassedAs, type Passed } from '../analysis/usage';
import { Stays, type Plan } from './plan';
import type { Props } from './props';

/** Spelled alike on a component and on any element, and plain text to both Vue and React. */
const TEXT_ATTRIBUTE = /^(id|title|role|lang|(data|aria)-[a-z\d-]+)$/;

/** The same for the attributes of some elements. */
const TEXT_BY_TAG: Record<string, RegExp> = {
  a: /^(href|target|rel)$/,
  button: /^(type|name|form)$/,
  img: /^(alt|loading)$/,
  input: /^(name|placeholder)$/,
  textarea: /^(name|placeholder)$/,
  select: /^name$/,
};

function isPlainAttribute(context: Context, { name, value }: Passed, roots: t.JSXElement[]): boolean {
  const tags = roots.map(jsx.tagOf);
  if (/^(disabled|required)$/.test(name))
    return (
      tags.every((tag) => /^(button|input|select|textarea)$/.test(tag)) &&
      isOnlyOf(context, value, Kind.boolean | Kind.undefined)
    );
  const isText = TEXT_ATTRIBUTE.test(name) || tags.every((tag) => TEXT_BY_TAG[tag]?.test(name));
  return (
    isText && isOnlyOf(context, value, Kind.string | NULLISH) && !/^\s*javascript:/i.test(is.stringValue(value) ?? '')
  );
}

export function rootsOf(value: Node): t.JSXElement[] {
  if (value.type === 'ConditionalExpression') return [value.consequent, value.alternate].flatMap(rootsOf);
  if (value.type === 'LogicalExpression') return rootsOf(value.right);
  if (is.isCall(value) && !vueCallName(value) && value.callee.type === 'Identifier')
    throw new Stays('attributes', 'its root comes from a function');
  return value.type === 'JSXElement' && jsx.tagOf(value) !== 'Fragment' ? [value] : [];
}

function checkAttribute(plan: Plan, passed: Passed, roots: t.JSXElement[]): void {
  const { name, value } = passed;
  const { context } = plan;
  const event = name.slice(2).toLowerCase().replace('doubleclick', 'dblclick');
  let isPossible: boolean;
  if (name === 'className' || name.startsWith('data-v-')) isPossible = true;
  else if (name === 'style')
    isPossible = roots.every(
      (root) =>
        canSpread(context, jsx.attributeValue(jsx.findAttribute(root, 'style')), value) &&
        !jsx.findAttribute(root, 'ref'),
    );
  else if (!isListenerName(name)) isPossible = isPlainAttribute(context, passed, roots);
  else {
    const isFree = roots.every((root) => jsx.isNative(root) && !jsx.findAttribute(root, name));
    isPossible =
      isFree && isReactEvent(event) && listenerName(event) === name && !needsDomEvent(plan.unit, context.shapes, value);
  }
  if (!isPossible) throw new Stays('attributes', `a caller gives it ${name === 'rootRef' ? 'a directive' : name}`);
}

/** React cannot update a shorthand beside one of its longhands. */
function canSpread(context: Context, own: Node | undefined, given: Node | undefined): boolean {
  if (!own || !given) return true;
  if (propReadBy(given) === 'style')
    return valuesPassedAs(context, 'style', given)?.every((one) => canSpread(context, own, one)) ?? false;
  if (own.type !== 'ObjectExpression' || given.type !== 'ObjectExpression') return false;
  const family = (entry: Node): string | undefined => is.keyName(entry)?.replace(/[A-Z].*/, '');
  return (
    [...own.properties, ...given.properties].every(family) &&
    own.properties.every((one) =>
      given.properties.every((other) => family(one) !== family(other) || is.keyName(one) === is.keyName(other)),
    )
  );
}

function merge(plan: Plan, root: t.JSXElement, name: string, variable: string): void {
  const own = jsx.attributeValue(jsx.findAttribute(root, name));
  if (!own) return jsx.addAttributes(root, jsx.attribute(name, id(variable)));
  if (name === 'style')
    return append(own as t.ObjectExpression, 'properties', { type: 'SpreadElement', argument: id(variable) });
  if (vueCallName(own) === 'cx') return append(own as t.CallExpression, 'arguments', id(variable));
  const text =
    own.parent!.type === 'JSXAttribute'
      ? ({ type: 'StringLiteral', value: (own as t.StringLiteral).value } as Node)
      : own;
  replace(jsx.findAttribute(root, name)!, jsx.attribute(name, expr`${plan.unit.runtime('cx')}(${text}, ${variable})`));
}

function typeOf({ unit }: Plan, name: string, [root]: t.JSXElement[]): Node {
  if (/^(disabled|required)$/.test(name)) return tsType`boolean`;
  if (root && /^(type|loading)$/.test(name))
    return tsType`${unit.react('ComponentProps', { type: true })}<'${jsx.tagOf(root)}'>['${name}']`;
  if (name === 'style') return tsType`${unit.react('CSSProperties', { type: true })}`;
  return isListenerName(name)
    ? tsType`${unit.react('DOMAttributes', { type: true })}<Element>['${name}']`
    : tsType`string`;
}

export function lowerAttributes(plan: Plan, props: Props): void {
  const { unit, component, subject } = plan;
  const declared = declaredNamesOf(subject);
  const typed = membersOfType(is.annotationOf(component.fn.params[0]), unit.survey);
  const own = [
    ...(declared ?? []),
    ...props.reads.keys(),
    ...props.entries.keys(),
    ...typed.members.map(({ name }) => name),
  ];
  const passed = plan.sites.flat();
  const odd = passed.find(
    ({ name }) =>
      /^(ref|slots)$|(Once|Modifiers)$/.test(name) ||
      (!own.includes(name) && own.some((other) => fold(other) === fold(name))),
  );
  if (odd)
    throw new Stays(
      odd.name === 'ref' ? 'instance' : odd.name === 'slots' ? 'slots' : 'attributes',
      `a caller gives it ${odd.name}`,
    );

  const extra = passed.filter(
    ({ name }) =>
      !own.includes(name) || (isAlwaysInherited(name) && !declared?.includes(name) && !props.entries.has(name)),
  );
  const falling = extra.filter(({ name }) => !isSlotName(name) && (declared !== undefined || isAlwaysInherited(name)));
  // The router gives a page without parameters an instance, which lets these fall through.
  if (
    extra.every(({ isRouted, name }) => isRouted && /^(className$|data-v-)/.test(name)) &&
    !component.fn.params.length
  )
    return;
  const roots = rootsOf(plan.render);
  const untyped = extra.find((one) => !falling.includes(one) && !one.isRouted && !one.name.includes('-'));
  if (unit.typescript && untyped)
    throw new Stays('attributes', `a caller gives it ${untyped.name}, which it does not declare`);
  if (
    roots.some(
      (root) =>
        vueName(root.openingElement.name) || root.openingElement.attributes.some(({ type }) => type !== 'JSXAttribute'),
    )
  )
    throw new Stays('attributes', `they fall through to <${jsx.tagOf(roots[0])}>`);
  for (const one of falling) checkAttribute(plan, one, roots);

  const names = [...new Set(falling.map(({ name }) => name))];
  const isNamed = (name: string): boolean => /^(className|style)$/.test(name) || isListenerName(name);
  const named = roots.length
    ? names.filter(isNamed).map((name) => ({ name, variable: props.variable(name, roots) }))
    : [];
  if (roots.length && !names.every(isNamed)) {
    props.rest = plan.newName(roots, 'rest', 'attributes');
    for (const { name } of passed) if (!names.includes(name)) props.variable(checkedName(name));
  }
  for (const root of roots) {
    plan.edit(root, () => {
      for (const { name, variable } of named) merge(plan, root, name, variable);
      if (props.rest) jsx.addAttributes(root, jsx.spreadAttribute(id(props.rest)));
    });
  }
  plan.edit(component.body, () => {
    for (const name of names)
      if (!name.includes('-'))
        declareProp(unit, component, name, () => optionalMember(name, typeOf(plan, name, roots)));
  });
}

function checkedName(name: string): string {
  if (name.includes('-')) throw new Stays('attributes', `a caller gives it ${name}`);
  return name;
}
