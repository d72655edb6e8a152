// Walks one run of a handler in the order of execution. React's state and props are those of the render that made
// the handler, so a read is wrong if it follows a write, an `await`, or stands in a callback that is kept.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { contains, forEachChild, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference } from '../../shared/ast/scope';
import { vueCallName } from '../../shared/imports';
import { ITERATING_METHOD } from './builtins';
import { endsEarly, functionOf } from './subject';

/** A place is `count`, `form.name` or `props.team`. */
export interface Accesses {
  /** The places that a node reads. */
  reads: Map<Node, string[]>;
  /** The place that an assignment or call writes, and its operands. */
  writes: Map<Node, { place: string; operands: Node[] }>;
  /** Reads of the page, which is behind for longer after a write outside an event. */
  pageReads: Set<Node>;
  /** The functions that always see the latest render, and so are runs of their own. */
  effectEvents: Set<Node>;
}

export const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);

export class Run {
  readonly reads = new Set<string>();
  readonly writes = new Set<string>();
  /** The places that it writes after it has given way. */
  readonly lateWrites = new Set<string>();
  /** The component's functions that the run reaches. */
  readonly functions = new Set<t.Function>();
  /** The calls and writes that happen before the run first gives way. */
  readonly immediate = new Set<Node>();
  /** The names of all methods that it calls. */
  readonly methods = new Set<string>();
  fault?: { node: Node; why: string };
  private written = new Set<string>();
  private isLate = false;
  private readonly stack: { fn: Node; isLate: boolean; atReturn: string[] }[] = [];
  private steps = 0;

  constructor(
    private readonly accesses: Accesses,
    private readonly component: Node,
  ) {}

  /** Runs a function, or what an expression names. */
  call(callee: Node): this {
    const node = is.withoutCasts(callee);
    if (vueCallName(node) === 'native') return this.call((node as is.Call).arguments[0]);
    const fn = is.isFunction(node) ? node : node.type === 'Identifier' ? this.ownFunction(node) : undefined;
    if (fn) this.enter(fn);
    else this.visit(node);
    return this;
  }

  private ownFunction(name: t.Identifier): t.Function | undefined {
    const fn = functionOf(bindingOf(name));
    return fn && fn !== this.component && contains(this.component, fn) ? fn : undefined;
  }

  private enter(fn: t.Function): void {
    const { isLate } = this;
    // A second round shows all that a further one could.
    if (this.stack.filter((frame) => frame.fn === fn && frame.isLate === isLate).length > 1) return;
    const frame = { fn, isLate, atReturn: [] as string[] };
    this.functions.add(fn);
    this.stack.push(frame);
    this.isLate ||= Boolean(fn.generator);
    for (const part of [...fn.params, fn.body]) this.visit(part);
    this.stack.pop();
    for (const place of frame.atReturn) this.written.add(place);
    this.isLate = isLate;
  }

  private later(fn: Node): void {
    const { isLate } = this;
    this.isLate = true;
    this.call(fn);
    this.isLate = isLate;
  }

  private read(node: Node, places: string[]): void {
    for (const place of places) this.reads.add(place);
    if (!places.length) return;
    if (this.isLate) this.fault ??= { node, why: 'is read after an await or in a callback that runs later' };
    else if (places.some((place) => [...this.written].some((other) => overlap(place, other))))
      this.fault ??= { node, why: 'is read after a write in the same run' };
  }

  private branches(arms: (Node | null | undefined)[]): void {
    const before = this.written;
    const wasLate = this.isLate;
    const after = new Set<string>();
    let isLate = wasLate;
    for (const arm of arms) {
      this.written = new Set(before);
      this.isLate = wasLate;
      if (arm) this.visit(arm);
      isLate ||= this.isLate;
      // A `finally` or a `catch` still sees what a branch that left has written.
      const leaves = endsEarly(arm) && !isInTry(arm!);
      for (const place of this.written) void (leaves ? this.stack.at(-1)!.atReturn.push(place) : after.add(place));
    }
    this.written = after;
    this.isLate = isLate;
  }

  private visitCall(node: is.Call): void {
    const method = is.isMember(node.callee) ? (is.keyName(node.callee) ?? '') : '';
    const own = node.callee.type === 'Identifier' ? this.ownFunction(node.callee) : undefined;
    if (!own) this.visit(node.callee);
    for (const argument of node.arguments) {
      if (ITERATING_METHOD.test(method)) this.call(argument).call(argument);
      else this.visit(argument);
    }
    this.methods.add(method);
    if (own) this.enter(own);
    else if (!this.isLate) this.immediate.add(node);
  }

  private visit(node: Node): void {
    if (++this.steps > MAX_STEPS) this.fault ??= { node: this.stack[0].fn, why: 'is too long to follow' };
    if (this.fault || (node.type.startsWith('TS') && !is.isCast(node))) return;
    const write = this.accesses.writes.get(node);
    const places = this.accesses.reads.get(node);
    if (this.isLate && this.accesses.pageReads.has(node))
      this.fault = { node, why: 'is read later, when React may not have rendered yet' };
    if (write) {
      if (places) this.read(node, places);
      for (const operand of write.operands) this.visit(operand);
      // An operand may itself have written, and the copy is made last.
      if (places) this.read(node, places);
      this.written.add(write.place);
      this.writes.add(write.place);
      return void (this.isLate ? this.lateWrites.add(write.place) : this.immediate.add(node));
    }
    if (places) return this.read(node, places);
    if (is.isCall(node)) return this.visitCall(node);
    if (is.isFunction(node)) return isDeclaration(node) ? undefined : this.later(node);
    if (node.type === 'Identifier') {
      const fn = isReference(node) && this.ownFunction(node);
      return fn && !this.accesses.effectEvents.has(fn) ? this.later(node) : undefined;
    }
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
      this.visit(node.test);
      return this.branches([node.consequent, node.alternate]);
    }
    const rounds = /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type) ? 2 : 1;
    this.isLate ||= node.type === 'ForOfStatement' && node.await;
    for (let round = 0; round < rounds; round++) forEachChild(node, (child) => this.visit(child));
    this.isLate ||= node.type === 'AwaitExpression';
  }
}

const MAX_STEPS = 50_000;

const isDeclaration = (fn: Node): boolean =>
  fn.type === 'FunctionDeclaration' ||
  (fn.parent!.type === 'VariableDeclarator' && (fn.parent!.parent as t.VariableDeclaration).kind === 'const');

function isInTry(node: Node): boolean {
  for (let outer = node.parent; outer && !is.isFunction(outer); outer = outer.parent)
    if (outer.type === 'TryStatement') return true;
  return false;
}
