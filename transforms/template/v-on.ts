// A listener becomes React's prop where that fires at the same moments, and a real DOM listener elsewhere.
//   @click.stop="open = true"   →   onClick={(event) => { event.stopPropagation(); open.value = true }}
//   @mouseenter="preview"       →   ref={listen('mouseenter', preview)}
import type * as t from '@babel/types';
import { camelize, capitalize } from '@vue/shared';
import { isReactEvent, listenerName } from '../../runtime/src/dom/event-names';
import { expr, object, property, str } from '../shared/ast/build';
import { link, remove, replace } from '../shared/ast/edit';
import { isFunction, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { findDirectives, type Directive } from '../shared/directives';
import { attribute, attributeValue, findAttribute, isNative, tagOf } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { replaceWithBinding, replaceWithProps } from './bindings';
import { eventFor, LISTENER_OPTIONS } from './event-modifiers';
import { buildHandler, needsDomEvent } from './handlers';

const optionsOf = ({ modifiers }: Directive): string[] =>
  LISTENER_OPTIONS.filter((option) => modifiers.includes(option));

/** On these elements React's versions of the events that it otherwise changes do agree with the DOM's. */
function agreesOn(element: t.JSXElement, event: string): boolean {
  const tag = tagOf(element);
  if (event === 'focus' || event === 'blur') return /^(input|textarea|select)$/.test(tag);
  return (
    event === 'change' && (tag === 'select' || stringValue(attributeValue(findAttribute(element, 'type'))) === 'file')
  );
}

function onElement(unit: Unit, shapes: Shapes, listeners: Directive[]): void {
  const [first, ...others] = listeners;
  const event = eventFor(first.arg ?? '', first.modifiers);
  const handler = buildHandler(unit, shapes, listeners, event, ['event', 'e']);
  link(handler, first.attribute);
  const options = optionsOf(first);
  const isDomOnly = needsDomEvent(unit, shapes, handler);
  for (const other of others) remove(other.attribute);
  if (!options.length && (isReactEvent(event) || (agreesOn(first.element, event) && !isDomOnly))) {
    return replaceWithProps(first, [
      [listenerName(event), isDomOnly ? expr`${unit.runtime('native')}(${handler})` : handler],
    ]);
  }
  const flags = options.length ? [object(options.map((option) => property(option, expr`true`)))] : [];
  replaceWithBinding(
    unit,
    first,
    expr`${unit.runtime('listen')}(${[event ? str(event) : first.argument!, handler, ...flags]})`,
  );
}

function onComponent(unit: Unit, shapes: Shapes, listener: Directive): void {
  const event = eventFor(listener.arg ?? '', listener.modifiers);
  const handler = buildHandler(
    unit,
    shapes,
    [listener],
    event,
    isReactEvent(event) ? ['event', 'e'] : ['value', 'payload'],
  );
  if (event)
    return replaceWithProps(listener, [[listenerName(event) + optionsOf(listener).map(capitalize).join(''), handler]]);
  spreadHandlers(unit, listener, object([property(listener.argument!, handler)]));
}

function spreadHandlers(unit: Unit, { attribute: written }: Directive, handlers: Node): void {
  replace(written, attribute('v-bind', expr`${unit.runtime('toHandlers')}(${handlers})`));
}

/** `@vue:mounted` is a directive's hook by another name. */
function onVnodeHook(unit: Unit, shapes: Shapes, listener: Directive, hook: string): void {
  const handler = buildHandler(unit, shapes, [listener], '', ['vnode']);
  const name = camelize(hook);
  const takesNothing = isFunction(handler) && !handler.params.length;
  const call = (): Node => expr`(el) => ${unit.runtime('native')}(${handler})({ nativeEvent: { el } })`;
  const hooks = object([property(name, takesNothing ? handler : call())]);
  replaceWithBinding(unit, listener, expr`${unit.runtime('directive')}(${hooks})`);
}

export default defineTransform({
  name: 'v-on',
  summary: 'Turn listeners and their modifiers into onXxx props, or DOM listeners where React differs',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const groups = new Map<object, Map<unknown, Directive[]>>();
    for (const listener of findDirectives(unit, 'on')) {
      const { element, arg, argument, value } = listener;
      const isElement = isNative(element) && tagOf(element) !== 'slot';
      if (arg?.startsWith('vue:')) onVnodeHook(unit, shapes, listener, arg.slice('vue:'.length));
      else if (!argument && !value) remove(listener.attribute);
      else if (!argument && isElement) replaceWithBinding(unit, listener, expr`${unit.runtime('listeners')}(${value})`);
      else if (!argument) spreadHandlers(unit, listener, value!);
      else if (!isElement) onComponent(unit, shapes, listener);
      else {
        // Each `.once` listener is used up by itself.
        const key =
          arg === undefined || listener.modifiers.includes('once')
            ? listener
            : `${eventFor(arg, listener.modifiers)} ${optionsOf(listener)}`;
        const byEvent = groups.get(element) ?? new Map<unknown, Directive[]>();
        groups.set(element, byEvent.set(key, [...(byEvent.get(key) ?? []), listener]));
      }
    }
    for (const byEvent of groups.values()) for (const listeners of byEvent.values()) onElement(unit, shapes, listeners);
  },
});
