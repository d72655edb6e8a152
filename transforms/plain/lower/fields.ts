// A field whose model is the component's own state becomes a controlled field.
//   <input ref={model(email)} />   →   <input value={email} onChange={(event) => setEmail(event.target.value)} />
import type * as t from '@babel/types';
import { expr, id, member, object, property, str, tsType } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, type Node } from '../../shared/ast/nodes';
import { vueCallName } from '../../shared/imports';
import { attribute, attributeValue, contentOf, elementOf, findAttribute, tagOf } from '../../shared/jsx';
import { nameUnusedIn } from '../../shared/names';
import { Kind } from '../../shared/shapes/shape';
import { kindsOf } from '../analysis/kinds';
import { projectHas } from '../analysis/project';
import { attributeOfBinding } from './bindings';
import { Stays, type Plan } from './plan';
import type { Cell } from './state';
import type { Update } from './updates';

export interface Field {
  element: t.JSXElement;
  place: string;
  /** It copies the rest of its object. */
  readsOld: boolean;
}

const writtenValue = (element: Node, name: string): string | undefined =>
  element.type === 'JSXElement' ? is.stringValue(attributeValue(findAttribute(element, name))) : undefined;

/** React shows the first option where none matches, and Vue shows none. */
function alwaysMatches(
  select: t.JSXElement,
  { call, users }: Cell,
  key: string | undefined,
  updates: Update[],
): boolean {
  const options = contentOf(select.children).map((option) =>
    tagOf(option) === 'option' ? writtenValue(option, 'value') : undefined,
  );
  const assigned = updates.filter(({ field }) => field === undefined || field === key);
  const values = [
    call.arguments[0],
    ...assigned.map(({ node }) => (node.type === 'AssignmentExpression' && node.operator === '=' ? node.right : node)),
  ];
  const texts = values.map((value) =>
    is.stringValue(key && value?.type === 'ObjectExpression' ? is.propertyValue(value, key) : value),
  );
  return users.length <= 1 && !options.includes(undefined) && texts.every((text) => options.includes(text));
}

export function lowerField(plan: Plan, model: t.CallExpression, cell: Cell, setter: string, updates: Update[]): Field {
  const { context, unit } = plan;
  const { name } = cell.binding;
  const written = attributeOfBinding(model);
  const attached = vueCallName(model.parent) === 'attach' ? (model.parent as t.CallExpression) : undefined;
  const stay = (why: string): Stays => new Stays('field', `the field for ${name} ${why}`);
  const key = cell.users.includes(model) ? undefined : is.stringValue(model.arguments[1]);
  if (!written || model.arguments.length !== (key ? 2 : 1)) throw stay('has modifiers or other bindings');
  if (!key && !cell.users.includes(model)) throw stay('has no fixed key');
  const element = elementOf(written);
  const tag = tagOf(element);
  const type = findAttribute(element, 'type') ? writtenValue(element, 'type') : 'text';
  const own = writtenValue(element, 'value');
  const kinds = kindsOf(context, model.arguments[0], key ? [key] : ['value']);
  const isBox = type === 'checkbox';
  const isRadio = type === 'radio' && own !== undefined;
  const isText =
    /^(text|email|password|search|tel|url|date|time)$/.test(type ?? '') && /^(input|textarea|select)$/.test(tag);
  const clashes = [
    'onChange',
    'onInput',
    'defaultValue',
    'defaultChecked',
    'multiple',
    'true-value',
    'false-value',
  ].some((other) => findAttribute(element, other));
  if (clashes || element.openingElement.attributes.some(({ type: kind }) => kind !== 'JSXAttribute'))
    throw stay('has its own listener or value');
  if (!(isBox || isRadio || isText) || kinds !== (isBox ? Kind.boolean : Kind.string))
    throw stay('holds more than text or a flag');
  if (tag === 'select' && !alwaysMatches(element, cell, key, updates)) throw stay('may match no option');
  if (projectHas('resetsForms', context.survey)) throw stay('may be reset with its form');
  // React reports a box during the click, before a listener can cancel that.
  const hearsClick = (node: Node): boolean => node.type === 'JSXElement' && Boolean(findAttribute(node, 'onClick'));
  if ((isBox || isRadio) && (hearsClick(element) || closest(element, hearsClick)))
    throw stay('is inside a click listener');

  const isNarrow =
    unit.typescript &&
    !isBox &&
    (is.typeArgumentsOf(cell.call).length > 0 ||
      is.isCast(key ? is.propertyValue(cell.call.arguments[0], key) : cell.call.arguments[0]));
  plan.edit(written, () => {
    const event = nameUnusedIn([id(name)], 'event', 'e');
    const current = (): Node => (key ? member(id(name), key) : id(name));
    const read = isRadio ? str(own) : expr`${event}.target.${isBox ? 'checked' : 'value'}`;
    const [declared] = is.typeArgumentsOf(cell.call);
    const needsCast = isNarrow && !isRadio && declared?.type !== 'TSStringKeyword' && (tag === 'select' || !key);
    const value = needsCast
      ? expr`${read} as ${key ? tsType`(typeof ${name})[${str(key)}]` : tsType`typeof ${name}`}`
      : read;
    const next = key ? object([{ type: 'SpreadElement', argument: id(name) }, property(key, value)]) : value;
    const shown = attribute(
      isBox || isRadio ? 'checked' : 'value',
      isRadio ? expr`${current()} === ${str(own)}` : current(),
    );
    const held = attached ? [attribute('ref', attached.arguments[0])] : [];
    replace(written, ...held, shown, attribute('onChange', expr`(${isRadio ? '' : event}) => ${setter}(${next})`));
  });
  return { element, place: key ? `${name}.${key}` : name, readsOld: key !== undefined };
}
