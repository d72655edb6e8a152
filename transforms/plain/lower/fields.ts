// A field whose model is the component's own state becomes a controlled field.
//   <input ref={model(email)} />   →   <input value={email} onChange={(event) => setEmail(event.target.value)} />
import type * as t from '@babel/types';
import { expr, id, member, str, tsType } from '../../shared/ast/build';
import { clone, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, some, type Node } from '../../shared/ast/nodes';
import { lookup } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { attribute, attributeValue, elementOf, findAttribute, tagOf } from '../../shared/jsx';
import { nameUnusedIn } from '../../shared/names';
import { Kind, memberOf } from '../../shared/shapes/shape';
import { isOnlyOf, isOpen, ITEM, kindsOf } from '../analysis/kinds';
import { isNumberModel, optionValuesOf, TEXT_TYPE, writtenByModel } from '../analysis/model-values';
import { projectHas } from '../analysis/project';
import { textsOf } from '../analysis/tables';
import { attributeOfBinding } from './bindings';
import { copyWith, type Path } from './paths';
import { Stays, type Plan } from './plan';
import type { Cell } from './state';
import type { Update } from './updates';

export interface Field {
  model: t.CallExpression;
  element: t.JSXElement;
  place: string;
  /** It copies the rest of its object. */
  readsOld: boolean;
}

interface Target {
  cell: Cell;
  path: Path;
  setter: string;
  updates: Update[];
}

type Control = 'text' | 'range' | 'box' | 'boxes' | 'radio';

const HOLDS: Record<Control, number> = {
  text: Kind.string,
  range: Kind.number,
  box: Kind.boolean,
  boxes: Kind.array,
  radio: Kind.string,
};

const ownValueOf = (element: t.JSXElement): Node | undefined => attributeValue(findAttribute(element, 'value'));

const isNamed = (node: Node): boolean =>
  is.isMember(node) ? !node.computed && isNamed(node.object) : /^(Identifier|StringLiteral)$/.test(node.type);

/** The kind of field, if React's controlled form of it does what the binding does. */
export function controlOf(
  { context }: Plan,
  element: t.JSXElement,
  stay: (why: string) => Stays,
  ownListener?: Node,
): Control {
  const type = findAttribute(element, 'type') ? is.stringValue(attributeValue(findAttribute(element, 'type'))) : 'text';
  const clashes = 'onChange onInput defaultValue defaultChecked multiple true-value false-value'
    .split(' ')
    .some((name) => ![undefined, ownListener].includes(findAttribute(element, name)));
  if (clashes || element.openingElement.attributes.some(({ type: kind }) => kind !== 'JSXAttribute'))
    throw stay('has its own listener or value');
  if (projectHas('resetsForms', context.survey)) throw stay('may be reset with its form');
  const own = ownValueOf(element);
  if (!own && TEXT_TYPE.test(type ?? '') && /^(input|textarea|select)$/.test(tagOf(element))) return 'text';
  if (!own && type === 'range') return 'range';
  const standsForText = own && isNamed(own) && kindsOf(context, own) === Kind.string;
  if (!(type === 'checkbox' && !own) && !(standsForText && /^(checkbox|radio)$/.test(type ?? '')))
    throw stay('holds more than text or a flag');
  // React reports a box during the click, before a listener can cancel that.
  const hearsClick = (node: Node): boolean => node.type === 'JSXElement' && Boolean(findAttribute(node, 'onClick'));
  if (hearsClick(element) || closest(element, hearsClick)) throw stay('is inside a click listener');
  return type === 'radio' ? 'radio' : own ? 'boxes' : 'box';
}

/** Puts `value` or `checked`, and `onChange`, in the place of a binding. */
export function control(
  model: t.CallExpression,
  kind: Control,
  current: () => Node,
  write: (value: Node) => Node,
  cast?: Node,
): void {
  const written = attributeOfBinding(model)!;
  const element = elementOf(written);
  const event = nameUnusedIn([current(), ownValueOf(element) ?? model], 'event', 'e');
  const own = (): Node => {
    const value = ownValueOf(element)!;
    return value.type === 'StringLiteral' ? str(value.value) : clone(value);
  };
  const other = nameUnusedIn([ownValueOf(element) ?? model], 'other', 'item');
  const [shown, value] = {
    text: () => [current(), expr`${event}.target.value`],
    range: () => [current(), expr`Number(${event}.target.value)`],
    box: () => [current(), expr`${event}.target.checked`],
    radio: () => [expr`${current()} === ${own()}`, own()],
    boxes: () => [
      expr`${current()}.includes(${own()})`,
      expr`${event}.target.checked ? [...${current()}, ${own()}] : ${current()}.filter((${other}) => ${other} !== ${own()})`,
    ],
  }[kind]();
  const held = vueCallName(model.parent) === 'attach' ? [attribute('ref', (model.parent as is.Call).arguments[0])] : [];
  replace(
    written,
    ...held,
    attribute(kind === 'text' || kind === 'range' ? 'value' : 'checked', shown),
    attribute(
      'onChange',
      expr`(${kind === 'radio' ? '' : event}) => ${write(cast ? expr`${value} as ${cast}` : value)}`,
    ),
  );
}

/** React shows the first option where none matches, and Vue shows none. */
function alwaysMatches(plan: Plan, select: t.JSXElement, { cell, path, updates }: Target): boolean {
  const { context } = plan;
  const [step, ...deeper] = path.steps;
  const key = step && 'field' in step ? step.field : undefined;
  const lists = optionValuesOf(select)?.map((value) => textsOf(context, value));
  if (!lists || lists.includes(undefined) || deeper.length || (step && !key)) return false;
  const assigned = updates.filter(({ field }) => field === undefined || field === key);
  const values = [
    cell.call.arguments[0],
    ...assigned.map(({ node }) => (node.type === 'AssignmentExpression' && node.operator === '=' ? node.right : node)),
  ].map((value) => (key && value?.type === 'ObjectExpression' ? is.propertyValue(value, key) : value));
  const sharers = plan.callsOf('model').filter((call) => key && is.stringValue(call.arguments[1]) === key);
  return (
    cell.users.length + sharers.length <= 1 &&
    values.every((value) => value && textsOf(context, value)?.every((text) => lists.flat().includes(text)))
  );
}

/** TypeScript may know the state as some texts only, which a field's value is not. */
function castFor(
  { unit, context }: Plan,
  kind: Control,
  element: t.JSXElement,
  { cell, path }: Target,
): Node | undefined {
  const { call, binding } = cell;
  const keys = path.steps.map((step) => ('field' in step ? `['${step.field}']` : '[number]')).join('');
  const [declared] = is.typeArgumentsOf(call);
  const isNarrow =
    (declared && declared.type !== 'TSStringKeyword') || (call.arguments[0] && some(call.arguments[0], is.isCast));
  const own = ownValueOf(element);
  const isWide =
    kind === 'radio'
      ? own!.type !== 'StringLiteral' && !context.shapes.of(own).isNarrow
      : kind === 'text' && (tagOf(element) === 'select' || !keys);
  if (!unit.typescript || !isNarrow || !isWide) return undefined;
  return keys
    ? tsType`(typeof ${binding.name})${keys}`
    : declared?.type === 'TSTypeReference'
      ? clone(declared)
      : tsType`typeof ${binding.name}`;
}

export function lowerField(plan: Plan, model: t.CallExpression, target: Target): Field {
  const { context } = plan;
  const { cell, path, setter, updates } = target;
  const { name } = cell.binding;
  const stay = (why: string): Stays => new Stays('field', `the field for ${name} ${why}`);
  const written = attributeOfBinding(model);
  const key = path.steps.length ? is.stringValue(model.arguments[1]) : undefined;
  if (!written) throw stay('has other bindings');
  const element = elementOf(written);
  const kind = controlOf(plan, element, stay);
  const modifiers = model.arguments.length - (key ? 2 : 1);
  if (kind === 'range' ? !isNumberModel(model) : modifiers) throw stay('has modifiers');
  if (lookup(name, model)?.id !== cell.binding.id) throw stay('is where that name is hidden');
  const [owner] = model.arguments;
  const found = kindsOf(context, owner, [key ?? 'value']);
  const kinds =
    isOpen(found) && plan.unit.typescript ? memberOf(context.shapes.of(owner), key ?? 'value').kinds : found;
  const isListOfText = (): boolean =>
    !key &&
    !updates.some(({ isInPlace }) => isInPlace) &&
    isOnlyOf(context, owner, Kind.string, ['value', ITEM]) &&
    !context.shapes.of(owner).member?.('value')?.item?.().isNarrow;
  if (kinds !== HOLDS[kind] || !writtenByModel(model) || (kind === 'boxes' && !isListOfText()))
    throw stay('holds more than text or a flag');
  if (tagOf(element) === 'select' && !alwaysMatches(plan, element, target)) throw stay('may match no option');
  const cast = castFor(plan, kind, element, target);
  plan.edit(written, () => {
    const current = (): Node => (key ? member(clone(model.arguments[0]), key) : id(name));
    const write = (value: Node): Node =>
      expr`${setter}(${copyWith(
        () => id(name),
        path.steps,
        () => value,
        [element],
      )})`;
    control(model, kind, current, write, cast);
  });
  const [first] = path.steps;
  const place = first && 'field' in first ? `${name}.${first.field}` : name;
  return { model, element, place, readsOld: path.steps.length > 0 || kind === 'boxes' };
}
