// What a child component does with what it is given. The answers are the same before and after the child is lowered.
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { slotProp } from '../../../runtime/src/component/names';
import * as is from '../../shared/ast/match';
import { closest, some, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference } from '../../shared/ast/scope';
import { declaratorOf } from '../../shared/component';
import { importOf, importsOf, RUNTIME, specifierName, vueCallName } from '../../shared/imports';
import { attributeName, elementOf, isNative } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import { DISCRETE_EVENT, ITERATING_METHOD } from './builtins';
import { Context } from './context';
import { isUnopened } from './inert';
import { isOnlyOf, isPrimitive, ITEM } from './kinds';
import { isShownByKit } from './kits';
import {
  bindingOfFunction,
  declaredNamesOf,
  isListenerName,
  isPropsObject,
  propReadBy,
  returnedBy,
  subjectOf,
} from './subject';
import { trace } from './trace';
import { usageAt } from './usage';

const REACHES_PROPS = /^(use(Emit|Attrs|Instance|Options|Mixins|Members|Expose)|getCurrentInstance|defineComponent)$/;
const FOLLOWS_THE_FLUSH = /^(nextTick|useWatch\w*|watch\w*|use(BeforeUpdate|Updated))$/;

interface Child {
  program: t.Program;
  reads: { name: string; node: Node }[];
  imports: string[];
}

/** A write to a model is a call of its listener. A use that is neither read nor write has no name. */
function modelUses(context: Context, call: is.Call): Child['reads'] {
  const name = is.stringValue(call.arguments[1]);
  const variable = declaratorOf(call)?.id;
  if (!name || variable?.type !== 'Identifier' || is.findProperty(call.arguments[2], 'set'))
    return [{ name: '', node: call }];
  return context.usesOf(bindingOf(variable)!).map((use) => {
    const value = is.memberOn(use);
    const isWrite = value ? is.isWritten(value) : vueCallName(use.parent) === 'model';
    return { name: isWrite ? `onUpdate${capitalize(name)}` : value ? name : '', node: value ?? use };
  });
}

/** The trees of other files are never edited. */
const children = new WeakMap<t.Program, Child | undefined>();

function childAt(context: Context, element: t.JSXElement): Child | undefined {
  const path = context.fileOfTag(element);
  const program = path ? context.runtimeForm(path) : undefined;
  if (program && !children.has(program)) children.set(program, describeChild(context, program));
  return program && children.get(program);
}

function describeChild(context: Context, program: t.Program): Child | undefined {
  if (!subjectOf(program)) return undefined;
  const imports = importsOf(program).flatMap(({ source, specifiers }) =>
    source.value === RUNTIME || source.value === 'react' ? specifiers.map(specifierName) : [],
  );
  const reads: Child['reads'] = [];
  let isUsedWhole = false;
  walk(subjectOf(program)!.fn.body, (node) => {
    const name = node.type !== 'Identifier' || isReference(node) ? propReadBy(node) : undefined;
    if (name !== undefined) reads.push({ name, node });
    else if (vueCallName(node) === 'useModel') reads.push(...modelUses(context, node as is.Call));
    else if (isReference(node) && isPropsObject(node))
      isUsedWhole ||= !/^(renderSlot|useProps|useDefaults|useModel)$/.test(vueCallName(node.parent) ?? '');
    return name === undefined;
  });
  return isUsedWhole || reads.some(({ name }) => !name) || imports.some((name) => REACHES_PROPS.test(name))
    ? undefined
    : { program, reads, imports };
}

/** What a child gives to a slot or a listener first, with a context in which this tag is its only caller. */
export function scopesOf(
  context: Context,
  element: t.JSXElement,
  prop: string,
): { context: Context; scopes: (Node | undefined)[] } | undefined {
  const child = childAt(context, element);
  const declared = child && declaredNamesOf(subjectOf(child.program)!);
  const mayFallThrough = isListenerName(prop) && !prop.startsWith('onUpdate') && declared && !declared.includes(prop);
  if (!child || child.imports.includes('useSlots') || mayFallThrough) return undefined;
  const scopes: (Node | undefined)[] = [];
  for (const { node } of child.reads.filter(({ name }) => name === prop)) {
    if (is.isCallee(node)) scopes.push((node.parent as is.Call).arguments[0]);
    else if (is.isWritten(node)) scopes.push(node);
    else if (vueCallName(node.parent) === 'model') scopes.push(node.parent);
    else if (!isUnopened(node) || node.parent!.type === 'JSXExpressionContainer') return undefined;
  }
  const isOutlet = (node: Node): boolean =>
    vueCallName(node) === 'renderSlot' && [undefined, prop].includes(slotOfOutlet(node as is.Call));
  if (!isListenerName(prop))
    walk(child.program, (node) => void (isOutlet(node) && scopes.push((node as is.Call).arguments[2])));
  if (!scopes.length) return undefined;
  const alone = new Context(context.unit, context.seesCallers);
  alone.usages.set(child.program.sourceFile!, usageAt(context, element));
  return { context: alone, scopes };
}

/** The prop that an outlet shows, unless its name is computed. */
function slotOfOutlet({ arguments: [, name] }: is.Call): string | undefined {
  const written = name ? is.stringValue(name) : 'default';
  return written && slotProp(written);
}

function isInDomListener(context: Context, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return true;
  seen.add(node);
  const user = node.parent!;
  if (/^(native|listen|model)$/.test(vueCallName(user) ?? ''))
    return vueCallName(user) !== 'native' || isInDomListener(context, user, seen);
  if (is.isCall(user) && /^(add|remove)EventListener$/.test(is.keyName(user.callee) ?? ''))
    return DISCRETE_EVENT.test(is.stringValue(user.arguments[0]) ?? '');
  if (user.type === 'JSXExpressionContainer' && user.parent!.type === 'JSXAttribute') {
    return isListenerName(attributeName(user.parent!)) && isNative(elementOf(user.parent!));
  }
  const isRunAtOnce =
    is.isWritten(node) ||
    (is.isCall(user) && (user.callee === node || ITERATING_METHOD.test(is.keyName(user.callee) ?? '')));
  const fn = isRunAtOnce ? (closest(node, is.isFunction) as t.Function | undefined) : undefined;
  if (!fn || fn.async) return false;
  const name = bindingOfFunction(fn);
  return (
    fn !== subjectOf(fn)?.fn && (name ? context.usesOf(name) : [fn]).every((use) => isInDomListener(context, use, seen))
  );
}

const rootsOf = (value: Node | undefined): (Node | undefined)[] =>
  value?.type === 'ConditionalExpression'
    ? [value.consequent, value.alternate].flatMap(rootsOf)
    : value?.type === 'LogicalExpression'
      ? rootsOf(value.right)
      : [value];

/** The child calls this listener only straight from a DOM event, and nothing in it waits for Vue's flush. */
export function emitsFromEventsOnly(context: Context, element: t.JSXElement, listener: string): boolean {
  const child = childAt(context, element);
  const isWatcher = (node: Node): boolean =>
    is.isCall(node) &&
    /^use(Layout)?Effect$/.test(importOf(node.callee)?.name ?? '') &&
    (node.arguments[1] as t.ArrayExpression | undefined)?.elements?.length !== 0;
  if (!child || child.imports.some((name) => FOLLOWS_THE_FLUSH.test(name)) || some(child.program, isWatcher))
    return false;
  const calls = child.reads.filter(({ name }) => name === listener);
  if (calls.length) return calls.every(({ node }) => isInDomListener(context, node));
  return returnedBy(subjectOf(child.program)!.fn)
    .flatMap(rootsOf)
    .every((root) => root?.type !== 'JSXElement' || isNative(root));
}

/** The child neither edits nor keeps nor hands on the object that an attribute gives it. */
export function onlyReads(context: Context, value: Node): boolean {
  if (isShownByKit(value)) return true;
  const attribute = value.parent!.parent!;
  const child =
    value.parent!.type === 'JSXExpressionContainer' && attribute.type === 'JSXAttribute'
      ? childAt(context, elementOf(attribute))
      : undefined;
  const reads = child?.reads.filter(({ name }) => name === attributeName(attribute)).map(({ node }) => node);
  if (!reads?.length) return false;
  const blind = new Context(context.unit);
  const { edits, escapes } = trace(blind, reads);
  const hasFlatRows =
    isOnlyOf(context, value, Kind.array) &&
    (isPrimitive(context, value, [ITEM]) || isPrimitive(context, value, [ITEM, ITEM]));
  const isField = (node: Node): boolean =>
    hasFlatRows && is.isMember(node) && /^\D/.test(is.keyName(node) ?? '') && !reads.includes(node);
  return !edits.length && escapes.every((node) => isField(node) || isShownByKit(node) || isPrimitive(blind, node));
}

/** The child could notice that a prop is a new object with the old contents. */
export function watchesProps(context: Context, element: t.JSXElement): boolean {
  const child = childAt(context, element);
  let rendersOthers = false;
  if (child)
    walk(
      child.program,
      (node) =>
        void (rendersOthers ||=
          node.type === 'JSXElement' &&
          !isNative(node) &&
          node.openingElement.attributes.some((attribute) =>
            child.reads.some(
              (read) =>
                read.node.parent!.parent === attribute &&
                !/^(className|style|on[A-Z].*)$/.test(read.name) &&
                !isPrimitive(new Context(context.unit), read.node),
            ),
          )),
    );
  return (
    !child ||
    rendersOthers ||
    child.imports.some((name) => FOLLOWS_THE_FLUSH.test(name) || /^use(Layout)?Effect$/.test(name))
  );
}
