// Follows a value back to all that can give it, and so finds its kinds in JavaScript too.
// A question is an expression and a path into it, such as "the `name` of any item". Types, where written, are trusted.
import type * as t from '@babel/types';
import * as is from '../../../shared/ast/match';
import type { Node } from '../../../shared/ast/nodes';
import { Kind, NULLISH, PRIMITIVE, UNKNOWN } from '../../../shared/shapes/shape';
import { globalName } from '../builtins';
import type { Context } from '../context';
import { testedKindsOf } from '../guards';
import { kindsEnteredAt } from '../model-values';
import { propReadBy, returnedBy } from '../subject';
import { ofProp, ofName } from './variables';
import { ofCall } from './calls';

/** Any item of a list or value of an object. */
export const ITEM = '[]';
export const CALL = '()';
export const ANY = UNKNOWN.kinds;
/** Only what could not be followed is all of these. */
const OPEN = Kind.array | Kind.object | Kind.function;
const MAX_PATH = 8;
export const MAX_DEPTH = 3;

export type Path = string[];

/** Nothing was learnt of the value. */
export const isOpen = (kinds: number): boolean => (kinds & OPEN) === OPEN;

export class Flow {
  kinds = 0;
  private readonly seen = new Map<Node, Set<string>>();

  constructor(
    readonly context: Context,
    readonly onlyTruthy = false,
    readonly depth = 0,
  ) {}

  /** A question that comes round again adds nothing to its own answer. */
  of(written: Node | null | undefined, path: Path): void {
    if (!written) return this.add(path.length ? 0 : Kind.undefined);
    const node = is.withoutCasts(written);
    const asked = this.seen.get(node) ?? new Set();
    if (this.kinds === ANY || asked.has(path.join('\0'))) return;
    this.seen.set(node, asked.add(path.join('\0')));
    if (path.length > MAX_PATH) return this.add(ANY);
    if (node.type === 'Identifier' || is.isMember(node) || is.isCall(node)) return this.ofNamed(node, path);
    if (is.isFunction(node)) {
      if (path[0] !== CALL || node.async || node.generator) return this.add(path.length ? ANY : Kind.function);
      return returnedBy(node).forEach((value) => this.of(value, path.slice(1)));
    }
    if (this.onlyTruthy && node.type === 'BooleanLiteral' && !node.value) return;
    switch (node.type) {
      case 'ArrayExpression':
        return this.ofList(path, (rest) =>
          node.elements.forEach((item) =>
            item?.type === 'SpreadElement' ? this.of(item.argument, [ITEM, ...rest]) : this.of(item, rest),
          ),
        );
      case 'ObjectExpression':
        return this.ofObject(node, path);
      case 'NewExpression':
        if (globalName(node.callee)?.startsWith('Intl.') && path.join() === `format,${CALL}`)
          return this.add(Kind.string);
        break;
      case 'ConditionalExpression':
        this.of(node.consequent, path);
        return this.of(node.alternate, path);
      case 'LogicalExpression':
        if (path.length) this.of(node.operator === '&&' ? undefined : node.left, path);
        else if (node.operator !== '&&') this.add(this.apart(node.left, this.onlyTruthy) & ~NULLISH);
        else if (!this.onlyTruthy) this.add(this.apart(node.left) & PRIMITIVE);
        return this.of(node.right, path);
      case 'BinaryExpression':
        if (node.operator !== '+' || path.length) break;
        return this.add(
          [node.left, node.right].every((side) => !(this.apart(side) & ~Kind.number))
            ? Kind.number
            : this.context.shapes.of(node).kinds,
        );
    }
    this.ofScalar(this.context.shapes.of(node).kinds, path);
  }

  add(kinds: number): void {
    this.kinds |= kinds;
  }

  /** An answer that is filtered on its way out must be whole, so it starts afresh. */
  apart(node: Node | undefined, onlyTruthy = false): number {
    if (this.depth > MAX_DEPTH) return node ? this.context.shapes.of(node).kinds : Kind.undefined;
    const inner = new Flow(this.context, onlyTruthy, this.depth + 1);
    inner.of(node, []);
    return inner.kinds;
  }

  /** Reading from null throws, and so gives no value. */
  ofScalar(kinds: number, path: Path): void {
    // Classes may be nested to any depth, so there a string counts as a list of itself.
    if (!path.length || (this.onlyTruthy && kinds === Kind.string && path.every((step) => step === ITEM)))
      this.add(kinds);
    else if (kinds & ~NULLISH) {
      const isText = !(kinds & ~(Kind.string | NULLISH));
      this.add(
        isText && path.join() === 'length'
          ? Kind.number
          : kinds & ~PRIMITIVE || path[0] === ITEM || path[0] === 'length' || path[1] === CALL
            ? ANY
            : path.length > 1
              ? 0
              : Kind.undefined,
      );
    }
  }

  ofList([step, ...rest]: Path, items: (rest: Path) => void): void {
    if (step === undefined) this.add(Kind.array);
    else if (step === 'length') this.ofScalar(Kind.number, rest);
    else if (step === ITEM) items(rest);
    else this.add(ANY);
  }

  private ofObject(node: t.ObjectExpression, [step, ...rest]: Path): void {
    if (step === undefined) return this.add(Kind.object);
    for (const entry of node.properties.toReversed()) {
      const name = is.keyName(entry);
      if (entry.type === 'SpreadElement') this.of(entry.argument, [step, ...rest]);
      else if (step === ITEM || name === undefined || name === step) {
        if (entry.type === 'ObjectMethod' && entry.kind !== 'method') this.add(ANY);
        else this.of(entry.type === 'ObjectMethod' ? entry : entry.value, rest);
        if (name === step) return;
      }
    }
    if (step !== ITEM) this.add(step in Object.prototype ? ANY : rest.length ? 0 : Kind.undefined);
  }

  /** What the code shows, narrowed by what its types promise. */
  private ofNamed(node: t.Identifier | is.Member | is.Call, path: Path): void {
    const promised = this.context.shapes.of(node).kinds;
    const isScalar = promised !== 0 && !(promised & ~PRIMITIVE);
    if (isScalar && (path.length || !(promised & (promised - 1)))) return this.ofScalar(promised, path);
    const tested = is.isCall(node) ? 0 : testedKindsOf(node);
    if (tested) return this.ofScalar(tested, path);
    const outer = this.kinds;
    this.kinds = 0;
    const prop = propReadBy(node);
    if (prop !== undefined) ofProp(this, prop, node, path);
    else if (node.type === 'Identifier') ofName(this, node, path);
    else if (is.isMember(node)) this.ofMember(node, path);
    else ofCall(this, node, path);
    const isNarrowed = !path.length && promised !== 0 && isOpen(this.kinds);
    this.kinds = outer | (isNarrowed ? this.kinds & promised : this.kinds);
  }

  private ofMember(node: is.Member, path: Path): void {
    const name = is.keyName(node);
    if (/^window\.(inner(Width|Height)|scroll[XY])$/.test(globalName(node) ?? ''))
      return this.ofScalar(Kind.number, path);
    const entered = kindsEnteredAt(node);
    if (entered) return this.ofScalar(entered, path);
    const isItem = name === undefined || /^\d+$/.test(name);
    if (!path.length && (isItem || node.type === 'OptionalMemberExpression')) this.add(Kind.undefined);
    this.of(node.object, [isItem ? ITEM : name, ...path]);
  }
}
