// `native` and `listen` go where React's own event does the same.
//   onKeyUp={native(submit)}   ref={listen('mouseenter', open)}   →   onKeyUp={submit}   onMouseEnter={open}
import type * as t from '@babel/types';
import { listenerName } from '../../../runtime/src/dom/event-names';
import { tsType } from '../../shared/ast/build';
import { replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { attribute, attributeName, elementOf, findAttribute, isNative } from '../../shared/jsx';
import { addTo } from '../../shared/multimap';
import { isPrimitive } from '../analysis/kinds';
import { bindingOfFunction, functionOf, propReadBy } from '../analysis/subject';
import { valuesPassedAs } from '../analysis/usage';
import { attributeOfBinding } from './bindings';
import { describe, Stays, type Plan } from './plan';
import { isFixedProp } from './props';

const ON_BOTH_EVENTS =
  /^(preventDefault|stopPropagation|target|key|code|keyCode|button|(ctrl|shift|alt|meta)Key|(client|page|screen)[XY])$/;

/** React's name for the type of a DOM event, and the listeners that are given one. */
const REACT_TYPES = new Map<string, [string, RegExp]>([
  ['Event', ['SyntheticEvent', /./]],
  ['KeyboardEvent', ['KeyboardEvent', /^onKey/]],
  ['MouseEvent', ['MouseEvent', /^on(Mouse|Pointer|Drag|Drop|ContextMenu)|Click$/]],
  ['PointerEvent', ['PointerEvent', /^onPointer/]],
]);

class Events {
  /** The types of parameters that change, with React's names for them. */
  readonly retyped = new Map<t.TSType, { fn: t.Function; name: string }>();
  /** The uses of functions that are given React's event. */
  readonly uses = new Set<Node>();

  constructor(private readonly plan: Plan) {}

  /** Whether a handler reads only what React's event and the DOM's have in common. */
  takesEither(handler: Node, listener: string, position = 0, seen = new Set<Node>()): boolean {
    const { context, unit } = this.plan;
    const prop = propReadBy(handler);
    if (prop !== undefined) {
      const given = unit.typescript ? undefined : valuesPassedAs(context, prop, handler);
      return given?.every((one) => !one || this.takesEither(one, listener, position, seen)) ?? false;
    }
    const fn = is.isFunction(handler)
      ? handler
      : handler.type === 'Identifier'
        ? functionOf(bindingOf(handler))
        : undefined;
    if (!fn || seen.has(fn) || some(fn, (node) => is.isName(node, 'arguments') || node.type === 'RestElement'))
      return false;
    this.uses.add(handler);
    const parameter = fn.params[position];
    if (!parameter) return true;
    if (parameter.type !== 'Identifier' || !this.retype(fn, is.annotationOf(parameter), listener)) return false;
    return context.usesOf(bindingOf(parameter)!).every((use) => {
      const call = use.parent;
      if (is.isCall(call))
        return this.takesEither(
          call.callee,
          listener,
          call.arguments.indexOf(use as t.Identifier),
          new Set(seen).add(fn),
        );
      const access = is.memberOn(use);
      const name = is.keyName(access) ?? '';
      // Without a type of its own, the parameter was `any`.
      const isTyped = !unit.typescript || name !== 'target' || is.isCast(access!.parent) || parameter.typeAnnotation;
      return ON_BOTH_EVENTS.test(name) && isTyped && !is.isCast(call);
    });
  }

  private retype(fn: t.Function, type: t.TSType | undefined, listener: string): boolean {
    if (!type || type.type === 'TSAnyKeyword') return true;
    const written = type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName : undefined;
    const [name, listeners] = (written && !bindingOf(written) && REACT_TYPES.get(written.name)) || [];
    if (name) this.retyped.set(type, { fn, name });
    return Boolean(listeners?.test(listener) && this.plan.context.isOwn(fn));
  }
}

/** React misses the pointer's leaving if the element under it is removed, or disabled. */
function keepsItsElements(plan: Plan, element: t.JSXElement): boolean {
  const isFixedList = (list: Node): boolean =>
    list.type === 'NumericLiteral' ||
    (propReadBy(list) !== undefined && isFixedProp(plan, `props.${propReadBy(list)}`)) ||
    (list.type === 'Identifier' && plan.hoisted.has(bindingOf(list)?.id as Node));
  const isSteady = (node: Node): boolean => {
    if (node.type === 'JSXElement')
      return (
        isNative(node) &&
        !findAttribute(node, 'disabled') &&
        !findAttribute(node, 'dangerouslySetInnerHTML') &&
        node.children.every(isSteady)
      );
    const value = node.type === 'JSXExpressionContainer' ? node.expression : node;
    if (/^JSX(Text|EmptyExpression)$/.test(value.type) || /^(display|text)$/.test(vueCallName(value) ?? ''))
      return true;
    const isMap = is.isCall(value) && is.keyName(value.callee) === 'map';
    if (!isMap && vueCallName(value) !== 'each')
      return propReadBy(value) !== 'children' && isPrimitive(plan.context, value);
    const { callee, arguments: given } = value as is.Call;
    return (
      isFixedList(isMap ? (callee as is.Member).object : given[0]) &&
      isSteady((given.at(-1) as is.FunctionValue).body ?? value)
    );
  };
  return isSteady(element);
}

export function lowerEvents(plan: Plan): void {
  const events = new Events(plan);
  const check = (handler: Node, listener: string): void => {
    if (!events.takesEither(handler, listener))
      throw new Stays('binding', `${describe(handler)} needs the DOM's own event`);
  };
  for (const call of plan.callsOf('native')) {
    check(call.arguments[0], attributeName(call.parent!.parent!));
    plan.edit(call, () => replace(call, call.arguments[0]));
  }
  const hovers = new Map<t.JSXAttribute, t.CallExpression[]>();
  for (const call of plan.callsOf('listen')) {
    const event = is.stringValue(call.arguments[0]) ?? '';
    const written = attributeOfBinding(call);
    if (
      !/^mouse(enter|leave)$/.test(event) ||
      call.arguments.length > 2 ||
      !written ||
      !keepsItsElements(plan, elementOf(written))
    )
      throw new Stays('binding', `React has no event like ${event || 'one that it listens to'}`);
    check(call.arguments[1], listenerName(event));
    plan.listeners.push({ element: elementOf(written), event: listenerName(event), handler: call.arguments[1] });
    addTo(hovers, written, call);
  }
  for (const [written, calls] of hovers) {
    const listenerOf = ({ arguments: [event, handler] }: t.CallExpression): Node =>
      attribute(listenerName(is.stringValue(event)!), handler);
    plan.edit(written, () => replace(written, ...calls.map(listenerOf)));
  }
  for (const [type, { fn, name }] of events.retyped) {
    const named = bindingOfFunction(fn);
    if (named && !plan.context.usesOf(named).every((use) => events.uses.has(use)))
      throw new Stays('binding', `${named.name} is also given the DOM's own event`);
    plan.edit(type, () => replace(type, tsType`React.${name}`));
  }
}
