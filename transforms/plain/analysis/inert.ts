// Whether a render can do without tracking: all that it reads is a primitive, or data that is neither reactive nor
// edited, and all that it calls is pure. Each check gives the first node that stands in the way.
import type * as t from '@babel/types';
import { slotProp } from '../../../runtime/src/component/names';
import * as is from '../../shared/ast/match';
import { closest, contains, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, isReference, type Binding } from '../../shared/ast/scope';
import { statementIn } from '../../shared/component';
import { importOf, importOfBinding, vueCallName, vueName } from '../../shared/imports';
import { attributeName, attributeValue, elementOf, isNative } from '../../shared/jsx';
import { follow } from '../../shared/shapes/declarations';
import { CHANGING_GLOBAL, globalName, PURE_GLOBAL } from './builtins';
import { cellCallName } from './cells';
import type { Context } from './context';
import { isPrimitive } from './kinds';
import { plainHookCalledBy } from './own-hooks';
import { isComponentFile, isFreeOfReactivity, isPlainPackage } from './project';
import {
  initOf,
  isListenerName,
  isPropsObject,
  isRouteCall,
  isTranslate,
  propEntriesOf,
  propReadBy,
  returnedBy,
  subjectOf,
} from './subject';
import { trace } from './trace';
import { valuesPassedAs } from './usage';

/** The runtime's helpers that need no instance. */
export const PURE_HELPER = /^(cx|css|display|text|each|keyOf)$/;

const CONSTANT_MODULE =
  /\.(png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|wav|json)$|\.module\.\w+$|\?(url|raw)$|^@(mdi\/js|coreui\/icons)$|^@fortawesome\/free-/;
const OWN_CELL = /^use(VRef|Reactive|Computed|TemplateRef)$/;

type Obstacle = Node | undefined;

function first(nodes: readonly (Node | null | undefined)[], check: (node: Node) => Obstacle): Obstacle {
  for (const node of nodes) {
    const found = node ? check(node) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Only its truth or identity is looked at, or it is handed to a component as it is. */
export function isUnopened(start: Node): boolean {
  const node = is.withCasts(start);
  const parent = node.parent!;
  switch (parent.type) {
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return (
        /^[!=]==$/.test(parent.operator) || (/^[!=]=$/.test(parent.operator) && parent.right.type === 'NullLiteral')
      );
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node;
    case 'LogicalExpression':
      return (parent.operator === '&&' && parent.left === node) || isUnopened(parent);
    case 'JSXExpressionContainer':
      return parent.parent!.type === 'JSXAttribute' && !isNative(elementOf(parent.parent!));
    case 'ObjectProperty':
      return parent.value === node && vueCallName(parent.parent!.parent) === 'cx';
    default:
      return false;
  }
}

function isShown(node: Node): boolean {
  const parent = node.parent!;
  if (/^(Logical|Conditional)Expression$/.test(parent.type)) return isShown(parent);
  return (
    /^(ReturnStatement|ArrowFunctionExpression)$/.test(parent.type) ||
    (parent.type === 'JSXExpressionContainer' && is.isJsx(parent.parent))
  );
}

function isListener(attribute: t.JSXAttribute): boolean {
  const given = attributeValue(attribute);
  const value = vueCallName(given) === 'native' ? (given as is.Call).arguments[0] : given;
  const isNamed = value?.type === 'Identifier' || (value !== undefined && propReadBy(value) !== undefined);
  return isListenerName(attributeName(attribute)) && (isNamed || is.isFunctionValue(value));
}

/** What a function puts into a list or an object of its own, if that is complete before anything else holds it. */
function addedWhileBuilding(binding: Binding, uses: Node[], edits: Node[]): Node[] | undefined {
  const fn = closest(binding.id, is.isFunction);
  const block = binding.scope as t.BlockStatement;
  const isNew = /^(Array|Object)Expression$/.test(initOf(binding)?.type ?? '');
  if (!isNew || !fn || fn === subjectOf(fn)?.fn || block.type !== 'BlockStatement') return undefined;
  const position = (node: Node): number => block.body.indexOf(statementIn(block, node));
  const handedOn = Math.min(...uses.filter((use) => !is.memberOn(use)).map(position));
  const added = edits.flatMap((edit) => {
    const write = is.memberOn(edit)?.parent;
    if (!uses.includes(edit) || closest(edit, is.isFunction) !== fn || position(edit) >= handedOn) return [undefined];
    return is.isCall(write) ? write.arguments : [(write as t.AssignmentExpression | undefined)?.right];
  });
  return added.includes(undefined) ? undefined : (added as Node[]);
}

export class Inertness {
  /** The component's own refs and computed values that the checked code reads. They are judged where they are lowered. */
  readonly cells = new Set<Node>();
  /** Reads that become the values of a subscription. */
  readonly settled = new Set<Node>();

  private isOnce = false;
  private readonly assumed = new Set<Node | string>();

  constructor(private readonly context: Context) {}

  /** What would make running this code during a plain render wrong. */
  ofCode(root: Node): Obstacle {
    let found: Obstacle;
    walk(root, (node) => {
      if (found || this.settled.has(node) || (node.type.startsWith('TS') && !is.isCast(node))) return false;
      if (node.type === 'JSXAttribute' && (isListener(node) || attributeName(node) === 'ref')) return false;
      const prop = propReadBy(node);
      if (prop !== undefined && (node.type !== 'Identifier' || isReference(node))) {
        const isContent = prop === 'children' && isShown(node);
        found = is.isWritten(node) ? node : isContent || isUnopened(node) ? undefined : this.ofProp(prop, node);
        return false;
      }
      if (vueCallName(node) === 'renderSlot') {
        const slot = is.stringValue((node as is.Call).arguments[1]);
        found = slot === undefined ? node : this.ofProp(slotProp(slot), node);
      } else if (/^(ThisExpression|AwaitExpression|Import)$/.test(node.type)) found = node;
      else if (node.type === 'Identifier' && isReference(node)) found = this.ofReference(node, root);
    });
    return found;
  }

  /** Code that runs once may also read the clock, chance and the browser's storage. */
  ofFirstValue(root: Node): Obstacle {
    const apart = new Inertness(this.context);
    apart.isOnce = true;
    const obstacle = apart.ofCode(root);
    for (const cell of apart.cells) this.cells.add(cell);
    return obstacle;
  }

  /** What could make a value reactive, whoever evaluates it. */
  ofValue(written: Node): Obstacle {
    const node = is.withoutCasts(written);
    const all = (nodes: readonly (Node | null | undefined)[]): Obstacle => first(nodes, (one) => this.ofValue(one));
    if (is.isFunction(node)) return this.assume(node) ? undefined : this.ofCode(node);
    if (is.isJsx(node) || this.settled.has(node) || isPrimitive(this.context, node)) return undefined;
    const prop = propReadBy(node);
    if (prop !== undefined) return this.ofProp(prop, node);
    switch (node.type) {
      case 'ArrayExpression':
        return all(node.elements);
      case 'ObjectExpression':
        return all(node.properties.map((entry) => (entry.type === 'ObjectProperty' ? entry.value : entry)));
      case 'SpreadElement':
        return this.ofValue(node.argument);
      case 'ConditionalExpression':
        return all([node.consequent, node.alternate]);
      case 'LogicalExpression':
        return all([node.operator === '&&' ? undefined : node.left, node.right]);
      case 'AwaitExpression':
        return this.isRequest(node.argument) ? undefined : node;
      case 'Identifier':
        return this.ofReference(node);
    }
    if (is.isMember(node)) return this.ofValue(node.object);
    if (!is.isCall(node)) return this.ofCode(node);
    const method = is.isMember(node.callee) ? (is.keyName(node.callee) ?? '') : '';
    const owner = (node.callee as is.Member).object;
    const [callback] = node.arguments;
    if (/^(filter|slice|find|findLast|toSorted|toReversed|at)$/.test(method)) return this.ofValue(owner);
    if (method === 'map' && is.isFunction(callback)) return all(returnedBy(callback));
    return /^use(Setup|Memo)$/.test(importOf(node.callee)?.name ?? '') && is.isFunction(callback)
      ? all(returnedBy(callback))
      : this.ofCode(node);
  }

  /** A call that leaves for code without reactivity, and takes nothing reactive along. */
  isRequest(written: Node): boolean {
    const call = is.withoutCasts(written);
    if (!is.isCall(call) || call.arguments.some((argument) => this.ofValue(argument))) return false;
    let root = is.withoutCasts(call.callee);
    while (is.isMember(root)) root = is.withoutCasts(root.object);
    if (root.type !== 'Identifier') return root.type === 'AwaitExpression' ? !this.ofValue(root) : this.isRequest(root);
    const imported = importOf(root);
    if (!imported) return bindingOf(root) ? root !== call.callee && !this.ofReference(root) : root.name === 'fetch';
    const path = this.context.survey.resolve(imported.from, this.context.pathOf(root));
    return path ? isFreeOfReactivity(path, this.context.survey) : isPlainPackage(imported.from);
  }

  /** Whatever is under examination counts as inert, since the first obstacle ends all of it. */
  private assume(subject: Node | string): boolean {
    return this.assumed.has(subject) || !this.assumed.add(subject);
  }

  private ofProp(name: string, read: Node): Obstacle {
    if (propReadBy(read) !== undefined && isPrimitive(this.context, read)) return undefined;
    if (this.assume(`${name} ${this.context.pathOf(read)}`)) return undefined;
    const values = valuesPassedAs(this.context, name, read);
    const { fallback, isFactory } = propEntriesOf(subjectOf(read)!)?.get(name) ?? {};
    const defaults = isFactory ? returnedBy(fallback as t.Function) : [fallback];
    // Content that is no function has been evaluated by its caller, or is tracked by `Lazy`.
    const given =
      name === 'children'
        ? values?.filter((value) => value && (mayBeFunction(value) || value.parent!.parent!.type === 'JSXAttribute'))
        : values;
    return !given || first([...given, ...defaults], (value) => this.ofValue(value)) ? read : undefined;
  }

  private ofReference(node: t.Identifier, root?: Node): Obstacle {
    const local = bindingOf(node);
    const named = is.memberOn(node) ?? node;
    if (!local)
      return isPureGlobal(node) || (this.isOnce && CHANGING_GLOBAL.test(globalName(named)!)) ? undefined : named;
    if (isTranslate(local)) return undefined;
    if (plainHookCalledBy(this.context, (local.declaration as t.VariableDeclarator).init))
      return is.isCallee(node) ? node : undefined;
    if (isRouteCall(initOf(local))) return node;
    const isCell = OWN_CELL.test(cellCallName(initOf(local)) ?? '');
    if (root && !isCell && contains(root, local.id)) return undefined;
    if (isPropsObject(node)) return vueCallName(node.parent) === 'renderSlot' ? undefined : node;
    if (isCell && this.context.isOwn(node)) {
      this.cells.add(local.id);
      const access = is.memberOn(node);
      return is.isWritten(access ?? node) ? node : undefined;
    }
    if (isCell) {
      // A caller's computed value may be plain data, but reading it is a subscription.
      const getter = (initOf(local) as is.Call).arguments[0];
      const isData = !root && vueCallName(initOf(local)) === 'useComputed' && is.isFunction(getter);
      return isData && (this.assume(local.id) || !first(returnedBy(getter), (value) => this.ofValue(value)))
        ? undefined
        : node;
    }
    if (root && local.kind === 'import' && isUnopened(node) && this.isConstant(local)) return undefined;
    return this.assume(local.id) || this.isInert(local, node) ? undefined : node;
  }

  private isConstant(local: Binding): boolean {
    const declared = follow(local, 'values', this.context.survey);
    return !('binding' in declared) || !/^(let|var)$/.test(declared.binding.kind);
  }

  private isInert(local: Binding, use: Node): boolean {
    const imported = importOfBinding(local);
    if (imported) {
      const path = this.context.resolve(imported.from, this.context.pathOf(use));
      if (CONSTANT_MODULE.test(imported.from) || PURE_HELPER.test(vueName(use) ?? '') || vueName(use) === 'renderSlot')
        return true;
      if (imported.name === 'default' && path && isComponentFile(path)) return true;
      if (trace(this.context, this.context.usesOf(local)).edits.length) return false;
    }
    const declared = follow(local, 'values', this.context.survey);
    if ('external' in declared) return false;
    if ('value' in declared) return !this.ofValue(declared.value);
    const { binding } = declared;
    const uses = this.context.usesOf(binding);
    if (binding.kind === 'enum') return true;
    if (binding.kind === 'function') return !this.ofValue(binding.declaration);
    if (binding.kind === 'class' || uses.some(is.isWritten)) return false;
    if (isPrimitive(this.context, use)) return true;
    const { edits } = trace(this.context, uses);
    const added = edits.length ? addedWhileBuilding(binding, uses, edits) : [];
    const sources = added && this.sourcesOf(binding);
    return sources !== undefined && !first([...sources, ...added!], (source) => this.ofValue(source));
  }

  /** The expressions from which a variable's value is taken. */
  private sourcesOf({ declaration, kind, id }: Binding): (Node | undefined)[] | undefined {
    const defaults: Node[] = [];
    for (let node: Node = id; node !== declaration; node = node.parent!)
      if (node.type === 'AssignmentPattern') defaults.push(node.right);
    if (kind === 'param') {
      const call = declaration.parent;
      if (!is.isCall(call)) return undefined;
      if (vueCallName(call) === 'each') return [call.arguments[0], ...defaults];
      if (call.callee.type === 'Identifier' && bindingOf(call.callee)?.id.parent!.type === 'ArrayPattern') return [];
      if (is.keyName(call.callee) === 'then')
        return this.isRequest((call.callee as is.Member).object) ? defaults : undefined;
      return /^(map|flatMap|filter|find|forEach|some|every)$/.test(is.keyName(call.callee) ?? '')
        ? [(call.callee as is.Member).object, ...defaults]
        : undefined;
    }
    const { init, id: pattern } = declaration as t.VariableDeclarator;
    if (!init) return undefined;
    if (!is.isCall(init) || importOf(init.callee)?.name !== 'useState') return [init, ...defaults];
    const [state, setter] = (pattern as t.ArrayPattern).elements;
    const updates = setter ? this.context.usesOf(bindingOf(setter as t.Identifier)!) : [];
    if (state !== id || !updates.every(is.isCallee)) return undefined;
    return [init, ...updates.map(({ parent }) => parent as is.Call)].flatMap(({ arguments: [next] }) =>
      is.isFunction(next) ? returnedBy(next) : [next],
    );
  }
}

export const mayBeFunction = (content: Node): boolean =>
  content.type === 'ConditionalExpression'
    ? [content.consequent, content.alternate].some(mayBeFunction)
    : is.isFunction(content);

function isPureGlobal(node: t.Identifier): boolean {
  const { parent } = node;
  // Which render shows the new year first is left to chance in Vue too.
  if (node.name === 'Date')
    return (
      parent!.type === 'NewExpression' &&
      (parent!.arguments.length > 0 || is.keyName(is.memberOn(parent!)) === 'getFullYear')
    );
  const name = globalName(is.memberOn(node) ?? node)!;
  return PURE_GLOBAL.test(name) || /^(URL|require|process\.env)$/.test(name);
}
