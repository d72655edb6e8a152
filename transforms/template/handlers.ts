// Builds one function out of listeners, and tells whether React's own event would do for it.
import type * as t from '@babel/types';
import { expr, statement } from '../shared/ast/build';
import { clone, link, set, standFor } from '../shared/ast/edit';
import { isCast, isFunction, isFunctionValue, isMember, isName, keyName, memberOn } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { referencesIn } from '../shared/ast/scope';
import type { Directive } from '../shared/directives';
import { isNative } from '../shared/jsx';
import { nameUnusedIn } from '../shared/names';
import type { Shapes } from '../shared/shapes';
import { isOnly, Kind } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';
import { guarded, LISTENER_OPTIONS, withRuntimeModifiers } from './event-modifiers';

const SHARED_MEMBERS = /^(preventDefault|stopPropagation|key|code|button|(ctrl|shift|alt|meta)Key|client[XY])$/;

/** The function that a handler is, or names. */
const functionOf = (handler: Node, shapes: Shapes): t.Function | undefined =>
  isFunction(handler) ? handler : isOnly(shapes.of(handler), Kind.function) ? shapes.of(handler).source : undefined;

/** On an element, Vue calls `@click="player.pause"` as a method of `player`, and reads it only then. */
function needsItsOwner(handler: Node, shapes: Shapes): boolean {
  if (!isMember(handler) || keyName(handler) === 'value') return false;
  const fn = functionOf(handler, shapes);
  if (fn) return fn.type !== 'ArrowFunctionExpression' && some(fn.body, ({ type }) => type === 'ThisExpression');
  const owner = handler.object.type === 'Identifier' ? handler.object.name : '';
  return !/^(props|attrs)$|store$/i.test(owner);
}

/** `sfc` writes the statements of `@click="a++"` as an arrow with a block, and with `$event` if they use it. */
const isInline = (handler: Node | undefined): handler is t.ArrowFunctionExpression & { body: t.BlockStatement } =>
  handler?.type === 'ArrowFunctionExpression' &&
  handler.body.type === 'BlockStatement' &&
  !handler.async &&
  handler.params.every((parameter) => isName(parameter, '$event'));

function renameEvent(handler: t.ArrowFunctionExpression, name: string): void {
  for (const use of referencesIn(handler.body)) if (use.name === '$event') set(use, 'name', name);
}

function statementsOf(shapes: Shapes, handler: Node | undefined, event: string, isLast: boolean): Node[] {
  if (!handler) return [];
  if (isInline(handler) && (isLast || !some(handler.body, ({ type }) => type === 'ReturnStatement'))) {
    renameEvent(handler, event);
    // Written anew, so that they end as the file's statements do.
    return handler.body.body.map((item) =>
      item.type === 'ExpressionStatement' ? standFor(statement`${item.expression}`, item) : item,
    );
  }
  const fn = functionOf(handler, shapes);
  const call = fn ? expr`${handler}(${fn.params.length ? event : ''})` : expr`${handler}?.(${event})`;
  // Returned, so that a rejection reaches the error handlers.
  return [fn?.async && isLast ? statement`return ${call}` : statement`${call}`];
}

export function buildHandler(
  unit: Unit,
  shapes: Shapes,
  listeners: Directive[],
  eventName: string,
  names: string[],
): Node {
  const [{ value, modifiers, element }] = listeners;
  const isBare =
    listeners.length === 1 && modifiers.every((name) => LISTENER_OPTIONS.includes(name) || name === 'native');
  if (listeners.length === 1 && value && !isInline(value)) {
    const isMethod = isNative(element) && needsItsOwner(value, shapes);
    if (isBare && !isMethod) return value;
    // Unlike a call with the event, these type-check whatever the function takes.
    if (unit.typescript && !functionOf(value, shapes)) {
      const bound = isMethod ? expr`${value}?.bind(${clone((value as t.MemberExpression).object)})` : value;
      return withRuntimeModifiers(unit, bound, eventName, modifiers);
    }
  }

  const event = nameUnusedIn(
    listeners.flatMap((listener) => listener.value ?? []),
    ...(isBare ? names : ['event', 'e']),
  );
  const body = listeners.flatMap((listener) =>
    guarded(
      statementsOf(shapes, listener.value, event, listener === listeners.at(-1)),
      eventName,
      listener.modifiers,
      event,
    ),
  );
  for (const item of body) link(item, listeners[0].attribute);
  const parameter = body.some((item) => referencesIn(item).some(({ name }) => name === event)) ? event : '';
  const [only] = body;
  return body.length === 1 && only.type === 'ExpressionStatement'
    ? expr`(${parameter}) => ${only.expression}`
    : expr`(${parameter}) => {${body}}`;
}

/** Whether a handler might notice, or its type object, that it is given React's event. */
export function needsDomEvent(unit: Unit, shapes: Shapes, handler: Node): boolean {
  const fn = functionOf(handler, shapes);
  if (!fn) return true;
  const [parameter] = fn.params;
  if (!parameter) return !isFunctionValue(fn) && some(fn.body, (node) => isName(node, 'arguments'));
  if (parameter.type !== 'Identifier' || parameter.typeAnnotation) return true;
  return some(fn.body, (use) => {
    if (!isName(use, parameter.name) || keyName(use.parent) === parameter.name) return false;
    const access = memberOn(use);
    const name = keyName(access) ?? '';
    const isTarget =
      /^(currentT|t)arget$/.test(name) &&
      (!unit.typescript || isCast(access!.parent) || access!.parent?.type === 'BinaryExpression');
    return isCast(use.parent) || !(isTarget || SHARED_MEMBERS.test(name));
  });
}
