// Whether pure code could throw.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { some, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { attributeName } from '../../shared/jsx';
import { declarationOf } from '../../shared/shapes/declarations';
import { NULLISH } from '../../shared/shapes/shape';
import { globalName, MUTATING_METHOD, READING_METHOD, SCALAR_METHOD } from './builtins';
import type { Context } from './context';
import { isGuarded } from './guards';
import { ANY, isOpen, ITEM, kindsOf } from './kinds';
import {
  functionOf,
  initOf,
  isListenerName,
  isPropsObject,
  isRefCall,
  isSlotName,
  isTranslate,
  propEntriesOf,
  propReadBy,
  subjectOf,
} from './subject';

const SAFE_GLOBAL =
  /^(String|Number(\.\w+)?|Boolean|Array\.isArray|Math\.\w+|parse(Int|Float)|is(NaN|Finite)|require|Date|encodeURIComponent)$/;
const SAFE_HELPER = /^(cx|css|display|each|keyOf|native|unref|model|show|domProps|renderSlot)$/;
/** These throw on some ordinary text or dates. */
const REJECTS_INPUT = /^(JSON\.parse|decodeURI(Component)?|URL|RegExp)$/;

/** What the app itself has put into the storage is taken to be well formed. */
const isStored = (node: Node): boolean => is.isMember(node) && /Storage\.getItem$/.test(globalName(node) ?? '');

/** An entry of a table that never changes, which its own keys are taken to find. */
function isEntryOfTable(value: Node): boolean {
  const computed =
    is.isMember(value) && value.object.type === 'Identifier' ? initOf(bindingOf(value.object)) : undefined;
  const result =
    vueCallName(computed) === 'useComputed' ? ((computed as is.Call).arguments[0] as is.FunctionValue).body : undefined;
  if (result && is.keyName(value) === 'value') return is.isMember(result) && result.computed && isEntryOfTable(result);
  const found = is.isCall(value) && is.keyName(value.callee) === 'find' ? value.callee : value;
  const table = is.isMember(found) && (found.computed || found !== value) ? found.object : undefined;
  const made = table?.type === 'Identifier' ? initOf(bindingOf(table)) : undefined;
  return /^(Array|Object)Expression$/.test(made?.type ?? '') || vueCallName(made) === 'useSetup';
}

/** `user.address`, in data that has no type and cannot be followed. The data and its rows are taken to be there. */
function isFieldOfData(value: Node): boolean {
  if (!is.isMember(value) || is.keyName(value) === undefined || propReadBy(value) !== undefined) return false;
  let root = is.withoutCasts(value.object);
  while (is.isMember(root)) root = is.withoutCasts(root.object);
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  if (isRefCall(initOf(binding))) return root !== value.object;
  // A slot's scope is read where the component that gives it catches errors.
  return binding?.kind === 'param' && is.isCall(binding.declaration.parent);
}

function isRequiredProp(value: Node): boolean {
  const name = propReadBy(value);
  const declaration = name && propEntriesOf(subjectOf(value)!)?.get(name)?.declaration;
  return Boolean(declaration && (is.propertyValue(declaration, 'required') as t.BooleanLiteral | undefined)?.value);
}

/** With `onlyShown`, what cannot be followed is trusted, and only what the code or its types show counts. */
function findThrower(context: Context, root: Node, onlyShown: boolean, seen: Set<Node>): Node | undefined {
  if (seen.has(root)) return onlyShown ? undefined : root;
  const isAbsent = (kinds: number): boolean => (kinds & NULLISH) !== 0 && !(onlyShown && isOpen(kinds));
  const mayBeAbsent = (written: Node): boolean => {
    const value = is.withoutCasts(written);
    const isKnown =
      value.type === 'Identifier'
        ? isPropsObject(value) || (!bindingOf(value) && /^[A-Z]/.test(value.name))
        : written.type.startsWith('Optional') || (onlyShown && (isEntryOfTable(value) || isRequiredProp(value)));
    if (isKnown) return false;
    const kinds = kindsOf(context, value);
    return (isAbsent(kinds) || (isOpen(kinds) && isFieldOfData(value))) && !isGuarded(value, root);
  };
  const callThrows = (call: is.Call | t.NewExpression): boolean => {
    const { callee } = call;
    const [first] = call.arguments;
    const method = is.isMember(callee) ? (is.keyName(callee) ?? '') : '';
    const global = globalName(callee);
    if (/^Object\.(keys|values|entries)$/.test(global ?? '')) return mayBeAbsent(first);
    if (global !== undefined)
      return onlyShown
        ? REJECTS_INPUT.test(global) && !is.stringValue(first) && !some(call, isStored)
        : !SAFE_GLOBAL.test(global);
    if (vueCallName(call)) return !onlyShown && !SAFE_HELPER.test(vueCallName(call)!);
    if (isSlotName(propReadBy(callee) ?? '')) return !onlyShown;
    if (method === 'reduce' || method === 'toISOString') return call.arguments.length < 2;
    if (method)
      return (
        !onlyShown &&
        (/^(repeat|with)$/.test(method) ||
          ![SCALAR_METHOD, READING_METHOD, MUTATING_METHOD].some((known) => known.test(method)))
      );
    if (callee.type === 'Identifier' && isTranslate(bindingOf(callee))) return !first || mayBeAbsent(first);
    const declared = declarationOf(callee, 'values', context.survey);
    const fn = declared && 'binding' in declared ? functionOf(declared.binding) : undefined;
    return fn ? findThrower(context, fn, onlyShown, new Set(seen).add(root)) !== undefined : !onlyShown;
  };
  const patternThrows = (pattern: Node): boolean => {
    const owner = pattern.parent!;
    if (owner.type === 'VariableDeclarator' && owner.init) return mayBeAbsent(owner.init);
    const user = is.isFunction(owner) ? owner.parent! : owner;
    // A slot is always given its scope.
    if (user.type === 'JSXExpressionContainer' || attributeName(user.parent!.parent!.parent!) === 'slots') return false;
    const list = is.isCall(user) && is.keyName(user.callee) === 'map' ? (user.callee as is.Member).object : undefined;
    return isAbsent(list ? kindsOf(context, list, [ITEM]) : ANY);
  };
  const throws = (node: Node): boolean => {
    if (is.isMember(node)) return !node.optional && mayBeAbsent(node.object);
    if (is.isCall(node) || node.type === 'NewExpression') return callThrows(node);
    if (node.type === 'SpreadElement') return node.parent!.type !== 'ObjectExpression' && mayBeAbsent(node.argument);
    if (node.type === 'ForOfStatement') return mayBeAbsent(node.right);
    if (node.type === 'ObjectPattern' || node.type === 'ArrayPattern') return patternThrows(node);
    return node.type === 'ThrowStatement' || (!onlyShown && /^(While|DoWhile|For)Statement$/.test(node.type));
  };
  let found: Node | undefined;
  walk(root, (node) => {
    const isCaught = node.parent?.type === 'TryStatement' && node.parent.block === node && node.parent.handler;
    if (found || isCaught || isListenerName(attributeName(node))) return false;
    if (throws(node)) found = node;
  });
  return found;
}

/** Whether code could throw if it ran earlier, or more often, than Vue runs it. */
export const mayThrow = (context: Context, root: Node): boolean =>
  findThrower(context, root, false, new Set()) !== undefined;

/** A `throw`, a parser, or a read from what the code or its types show to be null at times. */
export const shownThrower = (context: Context, root: Node): Node | undefined =>
  findThrower(context, root, true, new Set());

/** Whether evaluating `root` always evaluates this node. */
export function isAlwaysReached(node: Node, root: Node): boolean {
  for (let inner = node; inner !== root; inner = inner.parent!) {
    const outer = inner.parent;
    if (
      !outer ||
      is.isFunction(outer) ||
      (/^(Optional|Block|If|Switch)/.test(outer.type) && (outer as is.Member).object !== inner)
    )
      return false;
    if (
      (outer.type === 'ConditionalExpression' && outer.test !== inner) ||
      (outer.type === 'LogicalExpression' && outer.left !== inner)
    )
      return false;
  }
  return true;
}
