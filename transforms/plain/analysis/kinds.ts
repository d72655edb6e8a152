// Follows a value back to all that can give it, and so finds its kinds in JavaScript too.
// A question is an expression and a path into it, such as "the `name` of any item". Types, where written, are trusted.
import type * as t from '@babel/types';

import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { importOf, RUNTIME, vueCallName } from '../../shared/imports';
import { follow } from '../../shared/shapes/declarations';
import { Kind, NULLISH, PRIMITIVE, UNKNOWN } from '../../shared/shapes/shape';
import { DATE_METHOD, globalName, ITERATING_METHOD, TEXT_METHOD } from './builtins';
import { cellCallName } from './cells';
import type { Context } from './context';
import { writtenByModel } from './model-values';
import {
  bindingOfFunction,
  initOf,
  isRefCall,
  isRouteCall,
  propEntriesOf,
  propReadBy,
  returnedBy,
  subjectOf,
} from './subject';
import { plainHookCalledBy } from './own-hooks';
import { trace } from './trace';
import { valuesPassedAs } from './usage';

/** Any item of a list or value of an object. */
export const ITEM = '[]';
const CALL = '()';
export const ANY = UNKNOWN.kinds;
/** Only what could not be followed is all of these. */
const OPEN = Kind.array | Kind.object | Kind.function;
const MAX_PATH = 8;
const MAX_DEPTH = 3;

type Path = string[];

/** `typeof icon === 'string' ? icon : …` */
function isTestedAsText({ test, consequent }: t.ConditionalExpression): boolean {
  if (test.type !== 'BinaryExpression' || !/^===?$/.test(test.operator) || is.stringValue(test.right) !== 'string')
    return false;
  const { left } = test;
  const nameOf = (node: Node): string | undefined =>
    node.type === 'Identifier' ? node.name : propReadBy(node)?.concat('.');
  return (
    left.type === 'UnaryExpression' &&
    left.operator === 'typeof' &&
    nameOf(consequent) !== undefined &&
    nameOf(left.argument) === nameOf(consequent)
  );
}

class Flow {
  kinds = 0;
  private readonly seen = new Map<Node, Set<string>>();

  constructor(
    private readonly context: Context,
    private readonly onlyTruthy = false,
    private readonly depth = 0,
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
      case 'ConditionalExpression':
        if (isTestedAsText(node)) this.ofScalar(Kind.string, path);
        else this.of(node.consequent, path);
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

  private add(kinds: number): void {
    this.kinds |= kinds;
  }

  /** An answer that is filtered on its way out must be whole, so it starts afresh. */
  private apart(node: Node | undefined, onlyTruthy = false): number {
    if (this.depth > MAX_DEPTH) return node ? this.context.shapes.of(node).kinds : Kind.undefined;
    const inner = new Flow(this.context, onlyTruthy, this.depth + 1);
    inner.of(node, []);
    return inner.kinds;
  }

  /** Reading from null throws, and so gives no value. */
  private ofScalar(kinds: number, path: Path): void {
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

  private ofList([step, ...rest]: Path, items: (rest: Path) => void): void {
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
    const outer = this.kinds;
    this.kinds = 0;
    const prop = propReadBy(node);
    if (prop !== undefined) this.ofProp(prop, node, path);
    else if (node.type === 'Identifier') this.ofName(node, path);
    else if (is.isMember(node)) this.ofMember(node, path);
    else this.ofCall(node, path);
    const isNarrowed = !path.length && promised !== 0 && isOpen(this.kinds);
    this.kinds = outer | (isNarrowed ? this.kinds & promised : this.kinds);
  }

  private ofProp(name: string, read: Node, path: Path): void {
    const entries = propEntriesOf(subjectOf(read)!);
    const values = entries && valuesPassedAs(this.context, name, read);
    if (!values || name === 'children') return this.add(ANY);
    const { fallback, isFactory, isBoolean } = entries.get(name) ?? {};
    for (const value of values) {
      const kinds = path.length || !fallback ? ANY : this.apart(value, this.onlyTruthy);
      if (kinds === ANY) this.of(value, path);
      else this.add(kinds & ~Kind.undefined);
    }
    if (isBoolean) this.ofScalar(Kind.boolean, path);
    if (fallback) this.of(fallback, isFactory ? [CALL, ...path] : path);
  }

  private ofMember(node: is.Member, path: Path): void {
    const name = is.keyName(node);
    const isItem = name === undefined || /^\d+$/.test(name);
    if (!path.length && (isItem || node.type === 'OptionalMemberExpression')) this.add(Kind.undefined);
    this.of(node.object, [isItem ? ITEM : name, ...path]);
  }

  private ofName(node: t.Identifier, path: Path): void {
    const local = bindingOf(node);
    if (!local) return this.ofScalar(node.name === 'undefined' ? Kind.undefined : ANY, path);
    const declared = follow(local, 'values', this.context.survey);
    if ('value' in declared) return this.of(declared.value, path);
    if ('external' in declared) return this.ofScalar(declared.external.from === '@mdi/js' ? Kind.string : ANY, path);
    const { binding } = declared;
    if (binding.kind === 'function') return this.of(binding.declaration, path);
    if (!/^(const|let|param)$/.test(binding.kind)) return this.add(ANY);
    const init = initOf(binding);
    const uses = this.context.usesOf(binding);
    if (isRefCall(init))
      return path[0] === 'value' ? this.ofRef(init, uses, path.slice(1)) : this.add(path.length ? ANY : Kind.ref);
    this.ofPattern(binding.id, path);
    this.ofWrites(uses, path);
  }

  private ofRef(call: is.Call, uses: Node[], path: Path): void {
    this.of(call.arguments[0], path);
    this.ofWrites(
      uses.flatMap((use) => is.memberOn(use) ?? []),
      path,
    );
    for (const { parent } of uses.filter((use) => !is.memberOn(use))) {
      if (vueCallName(parent) === 'model') this.ofModel(parent as is.Call, path);
      else if (vueCallName(parent) !== 'useWatch') this.add(ANY);
    }
  }

  private ofModel(call: is.Call, path: Path): void {
    const written = writtenByModel(call);
    if (written === undefined) this.add(ANY);
    else if (typeof written === 'number') this.ofScalar(written, path);
    else this.of(written, path);
  }

  /** Assignments to a place, and edits of the object that it holds. */
  private ofWrites(places: Node[], path: Path): void {
    for (const place of places.filter(is.isWritten)) this.ofAssigned(place, path);
    if (!path.length) return;
    const [step, ...rest] = path;
    for (const edited of trace(this.context, places).edits) {
      const access = is.memberOn(edited);
      const name = is.keyName(access);
      const isDirect = places.includes(is.withoutCasts(edited));
      if (!access) {
        const key =
          vueCallName(edited.parent) === 'model' ? is.stringValue((edited.parent as is.Call).arguments[1]) : undefined;
        if (key === undefined || (key !== step && path.includes(key)) || (path.includes(ITEM) && !isDirect))
          this.add(ANY);
        else if (path.includes(key) || step === ITEM) this.ofModel(edited.parent as is.Call, isDirect ? rest : [ITEM]);
      } else if (!is.isCallee(access)) {
        // The edit is somewhere along the path, or beside it.
        path.forEach((candidate, index) => {
          if (
            (index === 0 || !isDirect) &&
            (name === undefined ||
              name === candidate ||
              (candidate === ITEM && (isDirect || /^\d/.test(name) || index === path.length - 1)))
          )
            this.ofAssigned(access, path.slice(index + 1));
        });
      } else if (!/^(pop|shift|sort|reverse)$/.test(name!)) {
        const added = (access.parent as is.Call).arguments.slice(name === 'splice' ? 2 : 0);
        if (!/^(push|unshift|splice)$/.test(name!) || (!isDirect && added.length)) this.add(ANY);
        else if (step === ITEM)
          for (const item of added)
            this.of(item.type === 'SpreadElement' ? item.argument : item, item.type === 'SpreadElement' ? path : rest);
      }
    }
  }

  private ofAssigned(target: Node, path: Path): void {
    const write = is.withCasts(target).parent!;
    if (write.type === 'UpdateExpression') return this.ofScalar(Kind.number, path);
    if (write.type !== 'AssignmentExpression')
      return this.ofScalar(write.type === 'UnaryExpression' ? Kind.undefined : ANY, path);
    if (/^(\?\?|\|\||&&)?=$/.test(write.operator)) return this.of(write.right, path);
    const added = write.operator === '+=' ? this.apart(write.right) : Kind.number;
    this.ofScalar(added === Kind.string || added === Kind.number ? added : Kind.string | Kind.number, path);
  }

  private ofPattern(pattern: Node, path: Path): void {
    const parent = pattern.parent!;
    if (parent.type === 'VariableDeclarator') {
      const loop = parent.parent!.parent!;
      if (loop.type === 'ForOfStatement' && loop.left === parent.parent) return this.of(loop.right, [ITEM, ...path]);
      return loop.type === 'ForInStatement' ? this.ofScalar(Kind.string, path) : this.of(parent.init, path);
    }
    if (parent.type === 'AssignmentPattern') {
      this.of(parent.right, path);
      if (path.length || this.depth > MAX_DEPTH) return this.ofPattern(parent, path);
      // The default takes the place of undefined.
      const given = new Flow(this.context, false, this.depth + 1);
      given.ofPattern(parent, []);
      return this.add(given.kinds & ~Kind.undefined);
    }
    if (parent.type === 'ObjectProperty' && is.keyName(parent))
      return this.ofPattern(parent.parent!, [is.keyName(parent)!, ...path]);
    if (parent.type === 'ArrayPattern' && parent.elements[0] === pattern) return this.ofState(parent, path);
    if (is.isFunction(parent)) return this.ofParameter(parent, parent.params.indexOf(pattern as t.Identifier), path);
    this.add(ANY);
  }

  /** A caller's `useState`. */
  private ofState(pattern: t.ArrayPattern, path: Path): void {
    const call = (pattern.parent as t.VariableDeclarator).init;
    if (!is.isCall(call) || importOf(call.callee)?.name !== 'useState') return this.add(ANY);
    const setter = pattern.elements[1] as t.Identifier | undefined;
    const calls = (setter ? this.context.usesOf(bindingOf(setter)!) : []).map((use) =>
      is.isCallee(use) ? (use.parent as is.Call) : undefined,
    );
    for (const next of [call, ...calls]) {
      if (!next) this.add(ANY);
      else this.of(next.arguments[0], is.isFunction(next.arguments[0]) ? [CALL, ...path] : path);
    }
  }

  private ofParameter(fn: t.Function, index: number, path: Path): void {
    const known = this.context.knownCalls.get(fn);
    if (known) return known.forEach((call) => this.of(call.arguments[index], path));
    const name = bindingOfFunction(fn);
    const isShared =
      !name || (fn.type === 'FunctionDeclaration' ? fn : name.declaration.parent!).parent!.type.startsWith('Export');
    if (is.isCall(fn.parent)) return this.ofCallbackParameter(fn.parent, index, path);
    if (isShared) return this.add(ANY);
    for (const use of this.context.usesOf(name)) {
      const call = is.isCallee(use) ? (use.parent as is.Call) : undefined;
      if (!call || call.arguments.some(({ type }) => type === 'SpreadElement')) this.add(ANY);
      else this.of(call.arguments[index], path);
    }
  }

  private ofCallbackParameter(call: is.Call, index: number, path: Path): void {
    const state = call.callee.type === 'Identifier' ? bindingOf(call.callee)?.id.parent : undefined;
    if (state?.type === 'ArrayPattern') return this.ofState(state, path);
    if (vueCallName(call) === 'useWatch' && index === 0)
      return this.of(call.arguments[0], [is.isFunction(call.arguments[0]) ? CALL : 'value', ...path]);
    const method = is.keyName(call.callee) ?? '';
    const isLoop = ITERATING_METHOD.test(method) && !/^(reduce|replace|from|sort|toSorted)/.test(method);
    const list = isLoop
      ? (call.callee as is.Member).object
      : vueCallName(call) === 'each'
        ? call.arguments[0]
        : undefined;
    const kinds = list ? this.apart(list) & ~NULLISH : ANY;
    if (!isLoop && list && kinds === Kind.number) this.ofScalar(Kind.number, path);
    else if (list && index === 0) this.of(list, [ITEM, ...path]);
    else
      this.ofScalar(
        !list || index > 1 ? ANY : isLoop || kinds === Kind.array ? Kind.number : Kind.string | Kind.number,
        path,
      );
  }

  private ofCall(call: is.Call, path: Path): void {
    const [first] = call.arguments;
    const hook = cellCallName(call) ?? (importOf(call.callee)?.from === 'react' ? importOf(call.callee)!.name : '');
    if (
      hook === 'useSetup' ||
      hook === 'useMemo' ||
      (importOf(call.callee)?.name === 'useSelector' && importOf(call.callee)!.from.startsWith(RUNTIME))
    )
      return this.of(first, [CALL, ...path]);
    if (hook === 'useReactive' || hook === 'useStable') return this.of(first, path);
    if (hook === 'useComputed' && path[0] === 'value') return this.of(first, [CALL, ...path.slice(1)]);
    if (hook) return this.add(ANY);
    const own = plainHookCalledBy(this.context, call);
    if (own) {
      this.context.knownCalls.set(own, [call]);
      return this.of(own, [CALL, ...path]);
    }
    // To TypeScript a route's name may be a symbol, which is no node.
    const isName = path[0] === 'name' && !this.context.unit.typescript;
    if (isRouteCall(call as Node) && (isName || /^(path|fullPath|hash)$/.test(path[0])))
      return this.ofScalar(Kind.string | (path[0] === 'name' ? Kind.undefined : 0), path.slice(1));
    if (call.type === 'OptionalCallExpression' && !path.length) this.add(Kind.undefined);
    const method = is.keyName(call.callee) ?? '';
    const owner = (call.callee as is.Member).object;
    if (/^(local|session)Storage\.getItem$/.test(globalName(call.callee) ?? ''))
      return this.ofScalar(Kind.string | Kind.null, path);
    if (TEXT_METHOD.test(method)) return this.ofScalar(Kind.string, path);
    if (DATE_METHOD.test(method) && owner.type === 'NewExpression') return this.ofScalar(Kind.number, path);
    const isOnList = /^(filter|slice|sort|toSorted|reverse|toReversed|map|find|findLast|at|concat)$/.test(method);
    if (!isOnList) return this.of(call.callee, [CALL, ...path]);
    if (/^(find|findLast|at)$/.test(method)) {
      this.add(path.length ? 0 : Kind.undefined);
      return this.of(owner, [ITEM, ...path]);
    }
    if (method === 'concat') return path.length ? this.add(ANY) : this.of(owner, []);
    if (method === 'map' && path[0] === ITEM) return this.of(first, [CALL, ...path.slice(1)]);
    this.of(owner, path);
  }
}

/** The kinds of a value, or of what lies at a path in it. */
export function kindsOf(context: Context, node: Node | undefined, path: Path = []): number {
  const flow = new Flow(context);
  flow.of(node, path);
  // No kind at all is a list that is always empty, or a component that nobody renders.
  return flow.kinds || (path.length ? 0 : context.shapes.of(node).kinds);
}

/** Nothing was learnt of the value. */
export const isOpen = (kinds: number): boolean => (kinds & OPEN) === OPEN;

export const isOnlyOf = (context: Context, node: Node | undefined, kinds: number, path?: Path): boolean =>
  (kindsOf(context, node, path) & ~kinds) === 0;

export const isPrimitive = (context: Context, node: Node | undefined, path?: Path): boolean =>
  isOnlyOf(context, node, PRIMITIVE, path);

/** The kinds of a value where it is truthy. */
export function truthyKindsOf(context: Context, node: Node, path: Path = []): number {
  const flow = new Flow(context, true);
  flow.of(node, path);
  return flow.kinds & ~NULLISH;
}
