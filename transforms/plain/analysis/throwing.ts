// Whether pure code could throw if it ran earlier, or more often, than Vue runs it.
import * as is from '../../shared/ast/match';
import { closest, contains, originalText, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { attributeName } from '../../shared/jsx';
import { declarationOf } from '../../shared/shapes/declarations';
import { NULLISH } from '../../shared/shapes/shape';
import { globalName, MUTATING_METHOD, READING_METHOD, SCALAR_METHOD } from './builtins';
import type { Context } from './context';
import { kindsOf } from './kinds';
import { functionOf, isListenerName, isPropsObject } from './subject';

const SAFE_GLOBAL = /^(String|Number(\.\w+)?|Boolean|Array\.isArray|Math\.\w+|parse(Int|Float)|is(NaN|Finite))$/;

function pathOf(node: Node): string {
  if (is.isMember(node)) return `${pathOf(node.object)}.${is.keyName(node) ?? originalText(node.property)}`;
  return node.type === 'Identifier' ? node.name : `@${node.start}`;
}

function proves(test: Node, value: Node): boolean {
  if (test.type === 'LogicalExpression')
    return test.operator === '&&' && (proves(test.left, value) || proves(test.right, value));
  const isTwiceNegated =
    test.type === 'UnaryExpression' && test.operator === '!' && test.argument.type === 'UnaryExpression';
  return pathOf(isTwiceNegated ? (test.argument as typeof test).argument : test) === pathOf(value);
}

const isGuarded = (value: Node, root: Node): boolean =>
  closest(value, (outer) => {
    if (!contains(root, outer)) return false;
    if (outer.type === 'LogicalExpression')
      return outer.operator === '&&' && contains(outer.right, value) && proves(outer.left, value);
    const isBranch = outer.type === 'ConditionalExpression' || outer.type === 'IfStatement';
    return isBranch && contains(outer.consequent, value) && proves(outer.test, value);
  }) !== undefined;

export function mayThrow(context: Context, root: Node, seen = new Set<Node>()): boolean {
  if (seen.has(root)) return true;
  const mayBeAbsent = (value: Node): boolean => {
    const isKnown =
      value.type === 'Identifier'
        ? isPropsObject(value) || (!bindingOf(value) && /^[A-Z]/.test(value.name))
        : value.type.startsWith('Optional');
    return !isKnown && (kindsOf(context, value) & NULLISH) !== 0 && !isGuarded(value, root);
  };
  const callMayThrow = (call: is.Call): boolean => {
    const method = is.isMember(call.callee) ? (is.keyName(call.callee) ?? '') : '';
    const global = globalName(call.callee);
    if (global !== undefined || vueCallName(call))
      return !SAFE_GLOBAL.test(global ?? '') && !/^(cx|css|display|each|keyOf|native)$/.test(vueCallName(call) ?? '');
    if (method)
      return (
        /^(reduce|repeat|with|toISOString)$/.test(method) ||
        ![SCALAR_METHOD, READING_METHOD, MUTATING_METHOD].some((known) => known.test(method))
      );
    const declared = declarationOf(call.callee, 'values', context.survey);
    const fn = declared && 'binding' in declared ? functionOf(declared.binding) : undefined;
    return !fn || mayThrow(context, fn, new Set(seen).add(root));
  };
  let found = false;
  walk(root, (node) => {
    if (found || (node.type === 'JSXAttribute' && isListenerName(attributeName(node)))) return false;
    if (is.isMember(node)) found = !node.optional && mayBeAbsent(node.object);
    else if (is.isCall(node)) found = callMayThrow(node);
    else if (node.type === 'SpreadElement')
      found = node.parent!.type !== 'ObjectExpression' && mayBeAbsent(node.argument);
    else found = /^(Throw|While|DoWhile|For|ForOf)Statement$|^(Object|Array)Pattern$|^NewExpression$/.test(node.type);
  });
  return found;
}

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
