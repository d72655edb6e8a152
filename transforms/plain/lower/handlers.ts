// No handler may read state or props that are older than they would be in Vue.
import type * as t from '@babel/types';
import { domEventName } from '../../../runtime/src/dom/event-names';
import * as is from '../../shared/ast/match';
import { contains, some, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference } from '../../shared/ast/scope';
import { importOf } from '../../shared/imports';
import { attributeName, attributeValue, elementOf, isNative, tagOf } from '../../shared/jsx';
import { DISCRETE_EVENT, globalName, READING_METHOD, SCALAR_METHOD } from '../analysis/builtins';
import { emitsFromEventsOnly } from '../analysis/children';
import { relaysEvent } from '../analysis/kits';
import { mayWatchBelow } from '../analysis/project';
import { overlap, Run } from '../analysis/runs';
import { isListenerName } from '../analysis/subject';
import type { Field } from './fields';
import { describe, Stays, type Plan } from './plan';
import { SELECTED } from './stores';

interface Handler {
  /** Absent for the window and the document. */
  element?: t.JSXElement;
  /** Absent for a component's event, which may come with any other. */
  event?: string;
  reads: string[];
  writes: string[];
}

/** React renders after these at its leisure, so the next one may come first. */
const CONTINUOUS =
  /^on(Mouse(Move|Over|Out|Enter|Leave)|Pointer(Move|Over|Out)|Drag(Enter|Leave|Over)?|Scroll|Animation\w+|TransitionEnd|Load\w*|Error|Abort|CanPlay\w*|DurationChange|Emptied|Ended|Playing|Progress|Seeking|Stalled|Suspend|TimeUpdate|Waiting)$/;
const DISPATCHES = /^(click|dispatchEvent|requestSubmit|reset|execCommand)$/;
const MOVES_FOCUS = /^(focus|blur|select|showModal|close)$/;

/** React makes `onChange` out of these. */
const familyOf = (event: string): string => (/^on(Change|Input|Click)$/.test(event) ? 'onChange' : event);

const isDiscrete = (listener: string): boolean => DISCRETE_EVENT.test(domEventName(listener.slice(2)));

export function follow(plan: Plan, callee: Node): Run {
  const run = new Run(plan.accesses, plan.component.fn).call(callee);
  if (run.fault) throw new Stays('stale-read', `${describe(run.fault.node)} ${run.fault.why}`);
  if (run.reads.has(SELECTED)) throw new Stays('stale-read', 'a handler reads a value that is computed from a store');
  return run;
}

function mayShareRun(writer: Handler, reader: Handler): boolean {
  if (writer.event && (CONTINUOUS.test(writer.event) || (!writer.element && !isDiscrete(writer.event)))) return true;
  if (!writer.event && !reader.event) return true;
  const isNested =
    !writer.element ||
    !reader.element ||
    contains(writer.element, reader.element) ||
    contains(reader.element, writer.element);
  return (
    writer !== reader &&
    isNested &&
    (!writer.event || !reader.event || familyOf(writer.event) === familyOf(reader.event))
  );
}

/** Vue renders a parent before it runs a child's watchers. React's state would arrive after them. */
function checkWatchersBelow({ context, component, accesses }: Plan, runs: Run[]): void {
  const reachesOut = (node: Node): boolean => {
    if (accesses.writes.has(node)) return false;
    if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression')
      return is.isMember(node.type === 'UpdateExpression' ? node.argument : node.left);
    if (!is.isCall(node) || globalName(node.callee) !== undefined) return false;
    const method = is.keyName(node.callee) ?? '';
    const isOwn = node.callee.type === 'Identifier' && bindingOf(node.callee)?.scope === component.body;
    return (
      !isOwn &&
      !/^(preventDefault|stopPropagation)$/.test(method) &&
      !SCALAR_METHOD.test(method) &&
      !READING_METHOD.test(method)
    );
  };
  if (!runs.some(({ writes, functions }) => writes.size && [...functions].some((fn) => some(fn, reachesOut)))) return;
  const children: string[] = [];
  walk(component.body, (node) => void (node.type === 'JSXElement' && children.push(context.fileOfTag(node) ?? '')));
  if (mayWatchBelow(children, context.survey))
    throw new Stays('timing', "a child's watcher could run before the new state reaches it");
}

/** Vue runs a watcher in the next microtask, and React renders later: no other write may come between the two. */
function checkAdjustments({ adjustments }: Plan, handlers: Handler[], runs: Run[], effects: Run[]): void {
  const meet = (some: Iterable<string>, others: string[]): boolean =>
    [...some].some((place) => others.some((other) => overlap(place, other)));
  for (const one of adjustments) {
    const places = [one.watched, ...one.reads, ...one.writes];
    const involved = handlers.filter(({ reads, writes }) => meet([...reads, ...writes], places));
    const isRaced =
      meet(one.writes, [one.watched]) ||
      adjustments.some((other) => other !== one && meet(other.writes, places)) ||
      runs.some((run) => meet(effects.includes(run) ? run.writes : run.lateWrites, places)) ||
      involved.some((writer) => meet(writer.writes, places) && involved.some((other) => mayShareRun(writer, other)));
    if (isRaced) throw new Stays('timing', `a write could come between a change of ${one.watched} and its watcher`);
  }
}

export function checkHandlers(plan: Plan, fields: Field[], effects: Run[]): void {
  const { context, component, accesses } = plan;
  const handlers = fields.map(({ element, place, readsOld }): Handler => ({
    element,
    event: 'onChange',
    reads: readsOld ? [place.split('.')[0]] : [],
    writes: [place],
  }));
  const runs = [...effects];
  if (!accesses.writes.size && !fields.length) accesses.pageReads.clear();
  walk(component.body, (node) => {
    const isPage = accesses.writes.size && is.isName(node, 'document') && isReference(node) && !bindingOf(node);
    if (isPage && !/EventListener$|^(title|cookie|hidden|visibilityState)$/.test(is.keyName(is.memberOn(node)) ?? ''))
      accesses.pageReads.add(node);
  });
  walk(component.body, (node) => {
    const name = attributeName(node);
    const value = isListenerName(name) && attributeValue(node as t.JSXAttribute);
    if (!value) return;
    const element = elementOf(node);
    const run = follow(plan, value);
    const isDom =
      isNative(element) || relaysEvent(element, name) || importOf(element.openingElement.name)?.name === 'RouterLink';
    const reads = [...run.reads].filter((place) => !place.startsWith('props.'));
    if (!isDom && (reads.length || run.writes.size) && !emitsFromEventsOnly(context, element, name))
      throw new Stays('timing', `<${tagOf(element)}> may call ${name} outside an event, or wait for its effect`);
    runs.push(run);
    handlers.push({ element, event: isDom ? name : undefined, reads, writes: [...run.writes] });
  });

  for (const { element, event, handler } of plan.listeners) {
    const run = follow(plan, handler);
    const reads = [...run.reads].filter((place) => !place.startsWith('props.'));
    if (!element && reads.length && !isDiscrete(event))
      throw new Stays('stale-read', `${reads[0]} is read in a callback that may run before React has rendered`);
    runs.push(run);
    handlers.push({ element, event, reads, writes: [...run.writes] });
  }

  checkWatchersBelow(plan, runs);
  checkAdjustments(plan, handlers, runs, effects);

  const methods = runs.flatMap((run) => [...run.methods]);
  const mayBeDispatched = ({ event }: Handler): boolean =>
    methods.some(
      (method) => DISPATCHES.test(method) || (MOVES_FOCUS.test(method) && (!event || /^on(Focus|Blur)$/.test(event))),
    );
  for (const writer of handlers) {
    for (const reader of handlers) {
      const shared = reader.reads.find((place) => writer.writes.some((other) => overlap(place, other)));
      if (shared && (mayShareRun(writer, reader) || mayBeDispatched(writer) || mayBeDispatched(reader)))
        throw new Stays('stale-read', `${shared} may be written and read by handlers of one event`);
    }
  }
}
