// Follows a value forward, through names, callbacks and local functions, to where it is edited or let out of sight.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { closest, type Node } from '../../shared/ast/nodes';
import { bindingOf, namesIn, type Binding } from '../../shared/ast/scope';
import { importOf, vueCallName } from '../../shared/imports';
import { attributeName, elementOf, isNative } from '../../shared/jsx';
import { isOnly, PRIMITIVE } from '../../shared/shapes/shape';
import { globalName, MUTATING_METHOD, PURE_GLOBAL, READING_METHOD, SCALAR_METHOD } from './builtins';
import { cellCallName } from './cells';
import type { Context } from './context';
import { bindingOfFunction, functionOf, initOf, isRefCall } from './subject';

export interface Trace {
  /** The expressions whose object is changed in place: `list` in `list.push(x)`. */
  edits: Node[];
  /** The expressions whose value goes where it cannot be followed. It may be a primitive. */
  escapes: Node[];
  /** The expressions whose value is put into another variable, ref or list. */
  stored: Node[];
  /** All expressions that may give the value or a part of it. */
  seen: Set<Node>;
}

function isCopy(list: Node): boolean {
  if (!is.isCall(list)) return list.type === 'ArrayExpression';
  const method = is.keyName(list.callee) ?? '';
  if (/^(sort|reverse)$/.test(method)) return isCopy((list.callee as is.Member).object);
  return /^(slice|filter|map|flatMap|flat|concat|split|from|keys|values|entries|toSorted|toReversed)$/.test(method);
}

class Tracer implements Trace {
  readonly edits: Node[] = [];
  readonly escapes: Node[] = [];
  readonly stored: Node[] = [];
  readonly seen = new Set<Node>();

  constructor(private readonly context: Context) {}

  value(start: Node): void {
    const node = is.withCasts(start);
    const parent = node.parent!;
    if (this.seen.has(node)) return;
    this.seen.add(node);
    if (isOnly(this.context.shapes.of(node), PRIMITIVE)) return;
    if (parent.type === 'ArrowFunctionExpression' && parent.body !== node) return;
    if (is.isMember(parent)) return parent.object === node ? this.member(node, parent) : undefined;
    if (is.isCall(parent)) return parent.callee === node ? undefined : this.argument(node, parent);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? undefined : this.value(parent);
      case 'ArrayExpression':
        return importOf((parent.parent as is.Call).callee)?.name === 'useMemo' ? undefined : this.value(parent);
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node ? undefined : this.value(parent);
      case 'SequenceExpression':
      case 'AwaitExpression':
        return this.value(parent);
      case 'SpreadElement':
        return is.isCall(parent.parent) ? this.argument(parent, parent.parent) : this.value(parent.parent!);
      case 'ObjectProperty':
        return parent.value === node ? this.value(parent.parent!) : undefined;
      case 'VariableDeclarator':
        return this.pattern(parent.id);
      case 'AssignmentPattern':
        return this.pattern(parent.left);
      case 'ForOfStatement':
        return parent.left.type === 'VariableDeclaration'
          ? this.pattern(parent.left.declarations[0].id)
          : this.escape(node);
      case 'AssignmentExpression':
        return parent.right === node ? this.assigned(node, parent.left) : undefined;
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.returned(node, closest(node, is.isFunction)!);
      case 'JSXExpressionContainer':
        if (parent.parent!.type !== 'JSXAttribute' || attributeName(parent.parent!) === 'key') return;
        return isNative(elementOf(parent.parent!)) ? undefined : this.escape(node);
      default:
        if (!/^(Unary|Binary|Update)Expression$|^TemplateLiteral$|Statement$|^SwitchCase$|^TS/.test(parent.type))
          this.escape(node);
    }
  }

  binding(binding: Binding): void {
    for (const use of this.context.usesOf(binding)) this.value(use);
  }

  private escape(node: Node): void {
    this.escapes.push(node);
  }

  private pattern(pattern: Node | undefined): void {
    for (const name of namesIn(pattern)) this.binding(bindingOf(name)!);
  }

  /** The reads of a ref or a computed value. */
  private contents(holder: Binding): void {
    for (const use of this.context.usesOf(holder)) if (is.memberOn(use)) this.value(is.memberOn(use)!);
  }

  private member(owner: Node, access: is.Member): void {
    const outer = is.withCasts(access);
    const name = is.keyName(access) ?? '';
    if (is.isWritten(access) || (outer.parent!.type === 'UnaryExpression' && outer.parent!.operator === 'delete'))
      return void this.edits.push(owner);
    if (!is.isCallee(outer)) return name === 'length' ? undefined : this.value(access);
    const call = outer.parent as is.Call;
    if (MUTATING_METHOD.test(name)) {
      if (!isCopy(owner)) this.edits.push(owner);
    } else if (!READING_METHOD.test(name) && !SCALAR_METHOD.test(name)) return this.escape(owner);
    for (const callback of call.arguments) this.parameters(callback, owner);
    if (!SCALAR_METHOD.test(name) && name !== 'map') this.value(call);
  }

  private parameters(callback: Node, owner: Node): void {
    const fn = callback.type === 'Identifier' ? functionOf(bindingOf(callback)) : callback;
    if (is.isFunction(fn)) fn.params.forEach((parameter) => this.pattern(parameter));
    else if (callback.type === 'Identifier' && bindingOf(callback)?.kind === 'import') this.escape(owner);
  }

  private argument(node: Node, call: is.Call): void {
    const helper = vueCallName(call) ?? '';
    const global = globalName(call.callee) ?? '';
    const method = is.isMember(call.callee) ? (is.keyName(call.callee) ?? '') : '';
    if (/^(cx|css|display|keyOf)$/.test(helper) || global.startsWith('console.')) return;
    if (helper === 'each') return this.parameters(call.arguments[1], node);
    if ((helper === 'model' || global === 'Object.assign') && call.arguments[0] === node)
      return void this.edits.push(node);
    if (PURE_GLOBAL.test(global)) return /^(Object|Array)\./.test(global) ? this.value(call) : undefined;
    if (SCALAR_METHOD.test(method)) return;
    if (/^(concat|reduce|with|toSpliced)$/.test(method)) return this.value(call);
    if (/^(push|unshift|splice)$/.test(method)) return this.assigned(node, (call.callee as is.Member).object);
    if (isRefCall(call) && this.context.isOwn(call) && call.parent!.type === 'VariableDeclarator')
      return this.contents(bindingOf(call.parent!.id as t.Identifier)!);
    const fn =
      call.callee.type === 'Identifier' && node.type !== 'SpreadElement'
        ? functionOf(bindingOf(call.callee))
        : undefined;
    if (!fn || fn.params.some(({ type }) => type === 'RestElement')) return this.escape(node);
    this.pattern(fn.params[call.arguments.indexOf(node as t.Expression)]);
  }

  private assigned(node: Node, target: Node): void {
    this.stored.push(node);
    let root = is.withoutCasts(target);
    while (is.isMember(root)) root = is.withoutCasts(root.object);
    const holder = root.type === 'Identifier' ? bindingOf(root) : undefined;
    const init = initOf(holder);
    if (isRefCall(init)) return this.context.isOwn(node) ? this.contents(holder!) : this.escape(node);

    if (
      holder &&
      holder.scope.type !== 'Program' &&
      (root === target || /^(Array|Object)Expression$/.test(init?.type ?? '') || cellCallName(init) === 'useReactive')
    )
      this.binding(holder);
    else this.escape(node);
  }

  private returned(node: Node, fn: t.Function): void {
    const user = fn.parent!;
    const name = bindingOfFunction(fn);
    if (user.type === 'JSXExpressionContainer') return;
    if (vueCallName(user) === 'useComputed' && user.parent!.type === 'VariableDeclarator')
      return this.contents(bindingOf(user.parent!.id as t.Identifier)!);
    if (is.isCall(user)) {
      const method = is.keyName(user.callee) ?? '';
      if (SCALAR_METHOD.test(method) || /^(filter|find|findLast|sort|toSorted)$/.test(method)) return;
      const isFollowed =
        /^(map|flatMap|reduce|from)$/.test(method) ||
        vueCallName(user) === 'each' ||
        importOf(user.callee)?.name === 'useMemo';
      if (vueCallName(user) === 'renderSlot') return;
      return isFollowed ? this.value(user) : this.escape(node);
    }
    if (!name) return this.escape(node);
    for (const use of this.context.usesOf(name)) {
      if (is.isCallee(use)) this.value(use.parent!);
      else if (use.parent!.type !== 'JSXExpressionContainer') this.escape(node);
    }
  }
}

export function trace(context: Context, starts: Node[]): Trace {
  const known = context.traces.get(starts[0]);
  if (known?.starts.length === starts.length && known.starts.every((node, index) => node === starts[index]))
    return known.trace;
  const tracer = new Tracer(context);
  for (const node of starts) tracer.value(node);
  context.traces.set(starts[0], { starts: [...starts], trace: tracer });
  return tracer;
}
