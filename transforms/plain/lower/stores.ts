// What a render reads from the route, or from a Pinia or Vuex store, becomes a subscription.
//   const cart = useSetup(useCart); <b>{cart.total}</b>   →   const cart = useCart(); const total = useSelector(() => cart.total)
import type * as t from '@babel/types';
import { capitalize } from '@vue/shared';
import { BRIDGE } from '../../bridge/names';
import { expr, id, statement } from '../../shared/ast/build';
import { insertAfter, replace } from '../../shared/ast/edit';
import * as is from '../../shared/ast/match';
import { closest, contains, some, type Node } from '../../shared/ast/nodes';
import { bindingOf, referencesIn, type Binding } from '../../shared/ast/scope';
import { declaratorOf } from '../../shared/component';
import { ensureImport, importOf, removeSpecifier, RUNTIME, vueCallName } from '../../shared/imports';
import { attributeName, elementOf, isNative } from '../../shared/jsx';
import { declarationOf } from '../../shared/shapes/declarations';

import { globalName, PURE_GLOBAL } from '../analysis/builtins';
import { isUnopened } from '../analysis/inert';
import { isPrimitive } from '../analysis/kinds';
import { projectHas } from '../analysis/project';
import { initOf, isListenerName, isRouteCall, returnedBy } from '../analysis/subject';
import { isAlwaysReached } from '../analysis/throwing';
import { describe, Stays, type Plan } from './plan';
import { RESERVED } from './props';
import { cellOf } from './state';

/** The place of all selected values. A handler must read the store itself, which it may just have changed. */
export const SELECTED = 'a store';

interface Store {
  binding: Binding;
  call: t.CallExpression;
  kind: 'pinia' | 'vuex' | 'route';
  hook: t.Identifier;
  /** What Pinia's `defineStore` is given. */
  definition?: Node;
}

/** Whoever uses a store first sets it up, and a plain component would lend it no instance. */
const needsInstance = (definition: Node): boolean =>
  some(definition, (node) => {
    const name = is.isCall(node) && node.callee.type === 'Identifier' ? node.callee.name : '';
    return /^(on[A-Z]|provide$|getCurrentInstance$|use(?!\w*Store$)[A-Z])/.test(name);
  });

function storeAt({ context, component }: Plan, call: t.CallExpression): Store | undefined {
  const variable = declaratorOf(call);
  const [setup] = call.arguments;
  const [made] = is.isFunctionValue(setup) ? returnedBy(setup) : [];
  const isOnlyCall = is.isCall(made) && !made.arguments.length && referencesIn(setup).length === 1;
  const hook = isRouteCall(call as Node) ? call.callee : isOnlyCall ? made.callee : setup;
  if (variable?.id.type !== 'Identifier' || variable.parent!.parent !== component.body) return undefined;
  if (hook.type !== 'Identifier' || variable.init !== call) return undefined;
  const store = { binding: bindingOf(variable.id)!, call, hook };
  if (hook === call.callee) return { ...store, kind: 'route' };
  if (importOf(hook)?.from === 'vuex')
    return importOf(hook)!.name === 'useStore' ? { ...store, kind: 'vuex' } : undefined;
  const declared = declarationOf(hook, 'values', context.survey);
  const value = declared && ('binding' in declared ? initOf(declared.binding) : 'value' in declared && declared.value);
  const isPinia = value && is.isCall(value) && importOf(value.callee)?.name === 'defineStore';
  const definition = isPinia ? value.arguments.at(-1)! : undefined;
  const setUp = is.isFunction(definition) ? definition : (is.propertyValue(definition, 'state') ?? definition);
  return definition && setUp!.type !== 'Identifier' && !needsInstance(setUp!)
    ? { ...store, kind: 'pinia', definition }
    : undefined;
}

/** `store.state.user.name`, from `store` on. */
function chainFrom(use: Node): Node {
  const access = is.memberOn(use);
  return access && is.keyName(access) !== undefined && !is.isCallee(access) ? chainFrom(access) : use;
}

const namesOf = (chain: Node): string[] =>
  is.isMember(chain) ? [...namesOf(is.withoutCasts(chain.object)), is.keyName(chain)!] : [];

/** Reading a field of the state cannot throw, unlike a getter or a longer path. */
function isField({ kind, definition }: Store, [first, ...rest]: string[]): boolean {
  if (kind === 'route') return rest.length <= Number(/^(params|query|meta)$/.test(first));
  if (kind === 'vuex') return first === 'state' && rest.length === 1;
  if (rest.length) return false;
  if (!is.isFunction(definition)) return !is.findProperty(is.propertyValue(definition, 'getters'), first);
  const member = is.propertyValue(returnedBy(definition)[0], first);
  return member?.type === 'Identifier' && vueCallName(initOf(bindingOf(member))) === 'ref';
}

function isTruthOnly(read: Node): boolean {
  const parent = read.parent!;
  if (parent.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === read) || isTruthOnly(parent);
  return parent.type !== 'JSXExpressionContainer' && isUnopened(read);
}

function isGivenToComponent({ parent }: Node): boolean {
  const written = parent!.type === 'JSXExpressionContainer' ? parent!.parent! : undefined;
  return (
    written?.type === 'JSXAttribute' &&
    !isNative(elementOf(written)) &&
    !/^(key|className|style)$/.test(attributeName(written))
  );
}

/** An object would be the same after a change inside it, so only its truth may count, unless a child follows it. */
const isWhole = ({ context }: Plan, value: Node, uses: Node[]): boolean =>
  uses.every((use) => isTruthOnly(use) || (is.isMember(value) && isGivenToComponent(use))) ||
  isPrimitive(context, value);

function select(plan: Plan, reads: Node[], name: string): void {
  for (const read of reads) {
    plan.inertness.settled.add(read);
    plan.accesses.reads.set(read, [SELECTED]);
    plan.edit(read, () => replace(read, id(name)));
  }
}

/** An app that only has a router needs no bridge. */
function selector({ unit, stores }: Plan): string {
  const isBridged = [...stores].some(({ parent }) => !isRouteCall((parent as t.VariableDeclarator).init));
  return ensureImport(unit, isBridged ? BRIDGE : `${RUNTIME}/router`, 'useSelector');
}

/** A computed value that reads nothing of the component but its stores is a selector as it stands. */
function selectComputed(plan: Plan, stores: Store[]): Node[] {
  const storeOf = (use: Node): Store | undefined =>
    stores.find(({ binding }) => binding.id === bindingOf(use as t.Identifier)?.id);
  return plan.variablesOf('useComputed', 'computed').flatMap(({ call, binding }) => {
    const [getter] = call.arguments;
    const names = is.isFunctionValue(getter) && !getter.params.length ? referencesIn(getter) : [];
    const isClosed = names.every((use) =>
      bindingOf(use)
        ? storeOf(use) || contains(getter, bindingOf(use)!.id)
        : PURE_GLOBAL.test(globalName(is.memberOn(use) ?? use) ?? ''),
    );
    if (!isClosed || !names.some(storeOf)) return [];
    const { values, users } = cellOf(plan, binding, call);
    const results = returnedBy(getter as t.Function);
    const isEarly = names.some((use) => storeOf(use) && storeOf(use)!.binding.id.start! > binding.id.start!);
    const isSafe =
      values.some((value) => isAlwaysReached(value, plan.render)) ||
      names.every((use) => !storeOf(use) || isField(storeOf(use)!, namesOf(chainFrom(use))));
    if (users.length || isEarly || !isSafe || !results.every((result) => result && isWhole(plan, result, values)))
      return [];
    plan.take(call);
    plan.selected.add(binding.id);
    select(plan, values, binding.name);
    plan.edit(call, () => replace(call.callee, id(selector(plan))));
    return [call];
  });
}

const isListener = (node: Node): boolean => isListenerName(attributeName(node));

function selectReads(plan: Plan, store: Store, selectors: Node[]): void {
  const { context, render } = plan;
  const byPath = new Map<string, Node[]>();
  const getters = plan.callsOf('useComputed');
  for (const use of context.usesOf(store.binding)) {
    const chain = chainFrom(use);
    // React's lint rules allow no assignment to what a hook returned.
    if (chain === use && isTruthOnly(use)) plan.inertness.settled.add(use);
    else if (chain === use ? !is.memberOn(use) : is.isWritten(chain))
      throw new Stays('reactive-read', `${describe(chain)} is assigned or handed on`);
    const isRendered = [render, ...getters].some((code) => contains(code, use)) && !closest(use, isListener);
    if (!isRendered || chain === use || selectors.some((call) => contains(call, use))) continue;
    const path = namesOf(chain).join('.');
    byPath.set(path, [...(byPath.get(path) ?? []), chain]);
  }
  for (const [path, reads] of [...byPath].toReversed()) {
    const names = path.split('.');
    const isSafe = isField(store, names) || reads.some((read) => isAlwaysReached(read, render));
    if (!isSafe || !isWhole(plan, reads[0], reads) || !/^\w+$/.test(names.at(-1)!)) continue;
    const last = names.at(-1)!;
    const owner =
      names.length > (store.kind === 'vuex' ? 2 : 1) ? names.at(-2)! : store.binding.name.replace(/Store$/, '');
    const bare = RESERVED.test(last) || /^(length|\d)/.test(last) ? [] : [last];
    const name = plan.newName(reads, ...bare, `${owner}${capitalize(last)}`);
    select(plan, reads, name);
    plan.edit(plan.component.body, () =>
      insertAfter(store.binding.declaration.parent!, statement`const ${name} = ${selector(plan)}(() => ${reads[0]})`),
    );
  }
}

export function lowerStores(plan: Plan): void {
  const { unit } = plan;
  const routes = plan.component.body.body
    .flatMap((item) => (item.type === 'VariableDeclaration' ? item.declarations.map(({ init }) => init) : []))
    .filter(isRouteCall);
  const stores = [...plan.callsOf('useSetup'), ...routes].flatMap((call) => storeAt(plan, call) ?? []);
  if (stores.filter(({ kind }) => kind === 'route').length < routes.length)
    throw new Stays('reactive-read', 'it takes the route apart');
  if (!stores.length) return;
  if (projectHas('splitsStores', unit.survey)) throw new Stays('reactive-read', 'its store may depend on its place');
  const selectors = selectComputed(plan, stores);
  for (const store of stores) {
    const { call, hook, definition, binding } = store;
    plan.stores.add(binding.id);
    selectReads(plan, store, selectors);
    if (store.kind === 'route') continue;
    plan.take(call);
    plan.edit(call, () => {
      const imported = bindingOf(hook);
      replace(call, expr`${definition ? hook.name : ensureImport(unit, BRIDGE, 'useVuexStore')}()`);
      if (!definition && imported && !unit.referencesTo(imported).length) removeSpecifier(imported.declaration);
    });
  }
}
