// What a child component does with what it is given. The answers are the same before and after the child is lowered.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { closest, walk, type Node } from '../../shared/ast/nodes';
import { isReference } from '../../shared/ast/scope';
import { importsOf, RUNTIME, specifierName, vueCallName } from '../../shared/imports';
import { attributeName, elementOf, isNative } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import { ITERATING_METHOD } from './builtins';
import { Context } from './context';
import { isOnlyOf, isPrimitive, ITEM } from './kinds';
import { bindingOfFunction, isListenerName, isPropsObject, propReadBy, returnedBy, subjectOf } from './subject';
import { trace } from './trace';

const REACHES_PROPS =
  /^(use(Emit|Model|Attrs|Instance|Options|Mixins|Members|Expose)|getCurrentInstance|defineComponent)$/;
const FOLLOWS_THE_FLUSH = /^(nextTick|useWatch\w*|watch\w*|use(BeforeUpdate|Updated))$/;

interface Child {
  program: t.Program;
  reads: { name: string; node: Node }[];
  imports: string[];
}

function childAt(context: Context, element: t.JSXElement): Child | undefined {
  const path = context.fileOfTag(element);
  const program = path ? context.runtimeForm(path) : undefined;
  if (!program || !subjectOf(program)) return undefined;
  const imports = importsOf(program).flatMap(({ source, specifiers }) =>
    source.value === RUNTIME || source.value === 'react' ? specifiers.map(specifierName) : [],
  );
  const reads: Child['reads'] = [];
  let isUsedWhole = false;
  walk(subjectOf(program)!.fn.body, (node) => {
    const name = node.type !== 'Identifier' || isReference(node) ? propReadBy(node) : undefined;
    if (name !== undefined) reads.push({ name, node });
    else if (isReference(node) && isPropsObject(node))
      isUsedWhole ||= !/^(renderSlot|useProps|useDefaults)$/.test(vueCallName(node.parent) ?? '');
    return name === undefined;
  });
  return isUsedWhole || imports.some((name) => REACHES_PROPS.test(name)) ? undefined : { program, reads, imports };
}

function isInDomListener(context: Context, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return true;
  seen.add(node);
  const user = node.parent!;
  if (/^(native|listen)$/.test(vueCallName(user) ?? ''))
    return vueCallName(user) === 'listen' || isInDomListener(context, user, seen);
  if (user.type === 'JSXExpressionContainer' && user.parent!.type === 'JSXAttribute') {
    return isListenerName(attributeName(user.parent!)) && isNative(elementOf(user.parent!));
  }
  const isRunAtOnce = is.isCall(user) && (user.callee === node || ITERATING_METHOD.test(is.keyName(user.callee) ?? ''));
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
  if (
    !child ||
    child.imports.some(
      (name) =>
        FOLLOWS_THE_FLUSH.test(name) || /^use(Layout)?Effect$|^use(Mounted|Unmounted|BeforeUnmount)$/.test(name),
    )
  )
    return false;
  const calls = child.reads.filter(({ name }) => name === listener);
  if (calls.length) return calls.every(({ node }) => isInDomListener(context, node));
  return returnedBy(subjectOf(child.program)!.fn)
    .flatMap(rootsOf)
    .every((root) => root?.type !== 'JSXElement' || isNative(root));
}

/** The child neither edits nor keeps nor hands on the object that an attribute gives it. */
export function onlyReads(context: Context, value: Node): boolean {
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
  return !edits.length && escapes.every((node) => isField(node) || isPrimitive(blind, node));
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
