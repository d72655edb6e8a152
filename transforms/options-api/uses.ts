// Finds every way in which the options use their instance, and how to say the same without `this`.
//   this.count++   const self = this   const { a } = this   function () { … }.bind(this)
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { expr, object, property, statement } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import {
  isCall,
  isCallee,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  withCasts,
  withoutCasts,
} from '../shared/ast/match';
import { closest, contains, type Node } from '../shared/ast/nodes';
import { bindingOf, lookup, referencesIn } from '../shared/ast/scope';
import { declaratorOf, removeDefinition } from '../shared/component';
import { attributeName } from '../shared/jsx';
import { rename } from '../shared/names';
import type { Conversion } from './conversion';
import { thisIn, toArrow, wrappedFunctions } from './functions';
import { constantText } from './map-helpers';
import { NeedsRuntime } from './options';

export interface Use {
  /** The code that is replaced. */
  node: Node;
  /** The members that the new code reads. */
  names: string[];
  /** `node` is `this.name` and nothing more. */
  isAccess?: boolean;
  /** The instance itself is handed on. */
  escapes?: boolean;
  edit(): void;
}

const TAKES_THIS_ARGUMENT = /^(forEach|map|flatMap|filter|find|findIndex|some|every)$/;

export const isAssigned = (node: Node): boolean =>
  isWritten(node) ||
  (node.parent?.type === 'UnaryExpression' && node.parent.operator === 'delete') ||
  (node.parent?.type === 'JSXExpressionContainer' && attributeName(node.parent.parent!).startsWith('v-model'));

export function usesOfVariable(variable: t.Identifier): Node[] {
  const { scope, id: declared } = bindingOf(variable)!;
  return referencesIn(scope).filter((use) => use.name === variable.name && bindingOf(use)?.id === declared);
}

/** The entries of a pattern such as `{ a, b: c }`. */
export function simpleEntries(pattern: Node): { name: string; variable: t.Identifier }[] | undefined {
  if (pattern.type !== 'ObjectPattern') return undefined;
  const entries = pattern.properties.map((item) => ({
    name: keyName(item)!,
    variable: (item as t.ObjectProperty).value,
  }));
  const areSimple = entries.every(({ name, variable }) => name !== undefined && variable.type === 'Identifier');
  return areSimple ? (entries as { name: string; variable: t.Identifier }[]) : undefined;
}

class UseFinder {
  readonly uses: Use[] = [];
  private readonly selves = new Set<Node>();
  private readonly entered = new Set<Node>();

  constructor(private readonly conversion: Conversion) {}

  enter(fn: Node, takesInstance = false): void {
    if (this.entered.has(fn)) return;
    this.entered.add(fn);
    const [first] =
      isFunction(fn) && takesInstance ? fn.params.filter((item) => (item as t.Identifier).name !== 'this') : [];
    const selves = fn.type === 'ArrowFunctionExpression' ? [] : thisIn(fn);
    if (first?.type === 'Identifier') selves.push(...usesOfVariable(first));
    else if (first) {
      const entries = simpleEntries(first);
      if (!entries) throw new NeedsRuntime('a parameter takes the instance apart');
      for (const { name, variable } of entries) for (const use of usesOfVariable(variable)) this.access(use, name);
    }
    this.follow(selves);
  }

  private follow(selves: Node[]): void {
    for (const self of selves) this.selves.add(self);
    for (const self of selves) {
      const access = memberOn(self);
      const name = keyName(access) ?? (access && constantText(access.property, this.conversion.unit.survey));
      if (name !== undefined) this.access(access!, name);
      else if (!this.variable(self) && !this.receiver(withCasts(self))) {
        this.conversion.escapes = true;
        this.uses.push({ node: self, names: [], escapes: true, edit: () => replace(self, this.conversion.instance()) });
      }
    }
  }

  private access(node: Node, name: string): void {
    const { conversion } = this;
    const { parent } = node;
    if (isAssigned(node) && !conversion.mixin?.isOverridden(name)) conversion.written.add(name);
    if (parent?.type === 'AssignmentExpression' && parent.left === node) {
      const callee = isCall(parent.right) ? parent.right.callee : undefined;
      const isMethod = !callee || /debounce|throttle/i.test(keyName(callee) ?? (callee as t.Identifier).name ?? '');
      if (isMethod) for (const fn of wrappedFunctions(parent.right)) this.enter(fn);
    }
    if (/^\$(nextTick|watch)$/.test(name) && isCallee(node))
      for (const fn of (parent as t.CallExpression).arguments.flatMap(wrappedFunctions)) this.enter(fn);
    this.uses.push({ node, names: [name], isAccess: true, edit: () => replace(node, conversion.read(name)) });
  }

  /** `const self = this` and `const { a, b } = this`. */
  private variable(self: Node): boolean {
    const declarator = declaratorOf(self);
    if (!declarator) return false;
    if (declarator.id.type === 'Identifier') {
      const aliases = usesOfVariable(declarator.id);
      if (aliases.some(isWritten) || declarator.parent!.parent!.type !== 'BlockStatement') return false;
      this.uses.push({ node: self, names: [], edit: () => removeDefinition(self) });
      this.follow(aliases);
      return true;
    }
    const names = declarator.id.type === 'ObjectPattern' ? declarator.id.properties.map(keyName) : [undefined];
    if (!names.every((name) => name !== undefined)) return false;
    this.uses.push({ node: self, names, edit: () => destructure(this.conversion, declarator, names) });
    return true;
  }

  /** The instance as the `this` of a function that no longer reads it. */
  private receiver(self: Node): boolean {
    const call = self.parent;
    if (!isCall(call) || !isMember(call.callee)) return false;
    const how = keyName(call.callee) ?? '';
    const index = call.arguments.indexOf(self as t.Expression);
    const isArgument = index === 1 && TAKES_THIS_ARGUMENT.test(how);
    if (!isArgument && !(index === 0 && /^(bind|call|apply)$/.test(how))) return false;
    const target = withoutCasts(isArgument ? call.arguments[0] : call.callee.object);
    const isOwn = isMember(target) && this.selves.has(withoutCasts(target.object));
    const isOwnMethod =
      isOwn && this.conversion.options.tables.methods.some((entry) => keyName(entry) === keyName(target));
    const isReset = isMember(target) && keyName(target) === 'data' && keyName(target.object) === '$options';
    if (!isFunction(target) && !isOwnMethod && !isReset) return false;
    if (isFunction(target)) this.enter(target);
    const edit = (): void => {
      if (isArgument) remove(self);
      else if (isFunction(target) && how === 'bind' && call.arguments.length === 1) replace(call, toArrow(target));
      else replace(self, expr`null`);
    };
    // After the uses inside the function, whose body it may take apart.
    if (!isReset) this.uses.push({ node: self, names: [], edit });
    return true;
  }
}

function destructure(conversion: Conversion, declarator: t.VariableDeclarator, names: string[]): void {
  const entries = simpleEntries(declarator.id);
  const declaration = declarator.parent as t.VariableDeclaration;
  if (names.every((name) => conversion.members.get(name)?.kind === 'prop'))
    return replace(declarator.init!, conversion.read('$props'));
  if (!entries || declaration.declarations.length > 1 || declaration.parent!.type !== 'BlockStatement') {
    const values = [...new Set(names)].map((name) => property(name, conversion.read(name)));
    return replace(declarator.init!, object(values));
  }
  const copies = entries.map(
    ({ name, variable }) => statement`${declaration.kind} ${variable.name} = ${conversion.read(name)}`,
  );
  replace(declaration, ...copies);
}

/** `template` is the code that `sfc` wrote for one. */
export function findUses(conversion: Conversion, template: Node | undefined): Use[] {
  const finder = new UseFinder(conversion);
  for (const [fn, { takesInstance }] of conversion.functions) finder.enter(fn, takesInstance);
  if (template) finder.enter(template);
  return finder.uses;
}

/** Renames the local variables that would hide a member's: `setName(name) { this.name = name }`. */
export function clearShadows(conversion: Conversion, uses: Use[]): void {
  const { unit, options, root } = conversion;
  const setup = options.fn('setup');
  const isDropped = (scope: Node): boolean =>
    scope === setup?.body || Boolean(conversion.functions.get(scope as t.Function)?.takesInstance);
  for (const { node, names } of uses) {
    for (const name of names.flatMap((read) => conversion.members.get(read)?.variable ?? [])) {
      for (let local = lookup(name, node); local; local = lookup(name, node)) {
        const isInner = contains(root, local.scope) && local.scope !== root && local.scope.parent !== root;
        if (!isInner || isDropped(local.scope)) break;
        const { init } = local.declaration as t.VariableDeclarator;
        const isCopy = init && uses.some((use) => use.node === init);
        const prefix = local.kind === 'param' ? 'given' : isCopy ? 'current' : 'local';
        rename(unit, local, conversion.unique(prefix + capitalize(name)));
      }
    }
  }
}

/** Whether a node runs when its function does, as opposed to in a callback for later. */
export function runsWith(node: Node, fn: Node): boolean {
  const owner = closest(node, isFunction);
  if (!owner || owner === fn) return owner === fn;
  const isLoop = isCall(owner.parent) && TAKES_THIS_ARGUMENT.test(keyName(owner.parent.callee) ?? '');
  return isLoop && runsWith(owner, fn);
}
