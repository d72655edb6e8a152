// The same function in another form. Its parameters, types and body keep their text.
import type * as t from '@babel/types';
import { expr, statement } from '../shared/ast/build';
import { isCall, isFunction, isName, withoutCasts } from '../shared/ast/match';
import { originalText, some, walk, type Node } from '../shared/ast/nodes';
import { declarationOf } from '../shared/shapes/declarations';
import type { Conversion } from './conversion';
import { asFunction, onlyResult } from './options';

const parametersOf = (fn: t.Function): Node[] => fn.params.filter((parameter) => !isName(parameter, 'this'));

function withTypes<Built extends t.Function>(built: Built, { returnType, typeParameters }: t.Function): Built {
  return Object.assign(built, returnType && { returnType }, typeParameters && { typeParameters });
}

const needsOwnScope = (fn: t.Function): boolean =>
  Boolean(fn.generator) ||
  (fn.type !== 'ArrowFunctionExpression' && some(fn.body, (node) => isName(node, 'arguments')));

/** A function that only returns one short line loses its braces. */
export function toArrow(fn: t.Function, parameters = parametersOf(fn)): Node {
  const prefix = fn.async ? 'async ' : '';
  const ownName = (fn.type === 'FunctionExpression' && fn.id?.name) || '';
  if (needsOwnScope(fn) || (ownName && some(fn.body, (node) => isName(node, ownName)))) {
    const head = `${prefix}function${fn.generator ? '*' : ''} ${ownName}`;
    return Object.assign(withTypes(expr<t.FunctionExpression>`${head}(${parameters}) {}`, fn), { body: fn.body });
  }
  const result = onlyResult(fn);
  const isShort = result && /^.{0,80}$/.test(originalText(result)) && !/\/[/*]/.test(originalText(fn.body));
  return withTypes(expr<t.ArrowFunctionExpression>`${prefix}(${parameters}) => ${isShort ? result : fn.body}`, fn);
}

export function toDeclaration(name: string, fn: t.Function, parameters = parametersOf(fn)): Node {
  const head = `${fn.async ? 'async ' : ''}function${fn.generator ? '*' : ''} ${name}`;
  if (fn.body.type !== 'BlockStatement')
    return withTypes(statement<t.FunctionDeclaration>`${head}(${parameters}) {${[statement`return ${fn.body}`]}}`, fn);
  return Object.assign(withTypes(statement<t.FunctionDeclaration>`${head}(${parameters}) {}`, fn), { body: fn.body });
}

/** The `this` expressions that mean the same as one directly in some code. */
export function thisIn(root: Node): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (node.type === 'ThisExpression') found.push(node);
    if (node !== root && node.type === 'ObjectMethod' && node.computed) found.push(...thisIn(node.key));
    const hasOwnThis = node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
    return node === root || !hasOwnThis;
  });
  return found;
}

/** The functions that `debounce(function () { … })` and the like wrap. */
export function wrappedFunctions(value: Node): t.Function[] {
  const bare = withoutCasts(value);
  if (isFunction(bare)) return [bare];
  return isCall(bare) ? bare.arguments.flatMap(wrappedFunctions) : [];
}

/** Whether a function that is made elsewhere might read its `this`. A package's is taken not to. */
export function mayReadThis(value: Node, conversion: Conversion): boolean {
  const bare = withoutCasts(value);
  if (isFunction(bare) || bare.type.endsWith('Literal')) return false;
  const { survey } = conversion.unit;
  const hasThis = (node: Node): boolean => some(node, ({ type }) => type === 'ThisExpression');
  if (isCall(bare)) {
    const isWrapper = wrappedFunctions(bare).length > 0;
    return [...(isWrapper ? [] : [bare.callee]), ...bare.arguments].some((part) => mayReadThis(part, conversion));
  }
  if (bare.type === 'MemberExpression') return mayReadThis(bare.object, conversion);
  const declared = bare.type === 'Identifier' ? declarationOf(bare, 'values', survey) : undefined;
  if (!declared || 'external' in declared)
    return declared?.external.name === '*' && /^[.@~]/.test(declared.external.from);
  return hasThis('value' in declared ? declared.value : declared.binding.declaration);
}

/** Plans a value that Vue would call on the instance, and gives the way to build it as a plain function. */
export function planCallable(value: Node, conversion: Conversion): () => Node {
  for (const fn of wrappedFunctions(value)) conversion.functions.set(fn, { takesInstance: false });
  const fn = asFunction(value);
  if (fn) return () => (fn.type === 'ArrowFunctionExpression' ? value : toArrow(fn));
  if (!mayReadThis(value, conversion)) return () => value;
  conversion.escapes = true;
  return () => expr`${value}.bind(${conversion.instance()})`;
}
