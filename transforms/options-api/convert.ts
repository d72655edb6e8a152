// Plans the rewriting of one options object, and then carries it out.
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { isCall, isJsx, stringValue, withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { vueCallName } from '../shared/imports';
import type { Unit } from '../shared/unit';
import { Conversion } from './conversion';
import { planHooks, planProvide, planWatcher } from './effects';
import { toDeclaration } from './functions';
import { planData, planFields, planOptions, planRefs, planWatchCalls } from './instance-members';
import { GUARDS, isVueOption, NeedsRuntime, onlyResult, Options, valueOf } from './options';
import { moveComponents, moveDirectives } from './registries';
import { planSetup } from './setup-option';
import { planMixins, Sharing } from './sharing';
import {
  checkEarlyReads,
  dataNames,
  planComputed,
  planDataOption,
  planInject,
  planMethod,
  planProps,
  slotsTypeOf,
} from './state';
import { Stores } from './stores';
import { clearShadows, findUses } from './uses';

export interface Source {
  object: Node;
  /** The code that holds the options and the template. */
  root: Node;
  template?: Node;
  isPrivate: boolean;
  isMixed: boolean;
}

export interface Converted {
  conversion: Conversion;
  /** What to return, if a render function says. */
  result?: Node;
  isAsync: boolean;
}

function isOneNode(value: Node): boolean {
  const node = withoutCasts(value);
  if (node.type === 'ConditionalExpression') return isOneNode(node.consequent) && isOneNode(node.alternate);
  if (node.type === 'LogicalExpression' && node.operator === '&&') return isOneNode(node.right);
  return isJsx(node) || node.type.endsWith('Literal') || (isCall(node) && vueCallName(node) === 'h');
}

/** A list of nodes goes through `toNode`, since React would ask for keys. */
function renderResult(conversion: Conversion, fn: t.Function): Node {
  const { unit, options } = conversion;
  const only = onlyResult(fn);
  if (only) return isOneNode(only) ? only : expr`${unit.runtime('toNode')}(${only})`;
  const name = conversion.unique('render', 'renderContent');
  const mayBeList = some(
    fn.body,
    (node) => node.type === 'ReturnStatement' && node.argument && !isOneNode(node.argument),
  );
  conversion.add('render', toDeclaration(name, fn, []), options.entries.get('render') ?? fn);
  return mayBeList ? expr`${unit.runtime('toNode')}(${name}())` : expr`${name}()`;
}

/** Options that Vue does not know stay options. Whoever calls a function among them gives it the instance. */
function planCustomOptions(conversion: Conversion): void {
  const { options } = conversion;
  for (const [name, entry] of options.entries) {
    const isPlainName = name === 'name' && stringValue(valueOf(entry)) !== undefined;
    const isOnlyType = name === 'slots' && slotsTypeOf(options);
    if (isVueOption(name) || isPlainName || isOnlyType || (Object.hasOwn(GUARDS, name) && options.fn(name))) continue;
    conversion.escapes ||= name.startsWith('beforeRoute') || some(entry, ({ type }) => type === 'ThisExpression');
    conversion.observerOptions.push({ node: entry, from: entry });
  }
}

/** Throws `NeedsRuntime` before it changes what the options mean. */
export function convertOptions(unit: Unit, { object, root, template, isPrivate, isMixed }: Source): Converted {
  const options = new Options(object);
  const conversion = new Conversion(unit, options, root);
  const setup = planSetup(conversion, Boolean(template));
  const render = setup?.render ?? (template ? undefined : options.fn('render'));
  if (options.value('template') || (template && (setup?.render || options.value('render'))) || (!template && !render))
    throw new NeedsRuntime('they do not have exactly one way to render');
  if (render && render !== setup?.render) conversion.functions.set(render, { takesInstance: true });
  const data = options.fn('data');
  if (data) conversion.functions.set(data, { takesInstance: true });
  const exposesItself = Boolean(setup?.callsExpose);
  const sharing = new Sharing(conversion, { isPrivate, isMixed, exposesItself, rawSetup: setup?.unlisted });

  let callsMethodsEarly = false;
  planProps(conversion);
  for (const entry of options.tables.computed) planComputed(conversion, entry);
  for (const entry of options.tables.methods) planMethod(conversion, entry, () => callsMethodsEarly);
  planInject(conversion);
  const stores = new Stores(conversion);
  planMixins(
    conversion,
    options.spreads.filter(({ source }) => !stores.plan(source)),
    isMixed,
  );
  for (const entry of options.tables.watch) planWatcher(conversion, entry);
  planProvide(conversion);
  planHooks(conversion, () => sharing.inheritsCreated);
  planCustomOptions(conversion);
  // A composable may find the instance by itself.
  conversion.escapes ||= Boolean(setup) && conversion.project.readsProxy;

  const uses = findUses(conversion, template);
  let initial: string | undefined;
  if (planOptions(conversion, uses, () => initial!)) initial = conversion.unique('initialData');
  const { names } = dataNames(data);
  const isWhole = planData(conversion, uses, names);
  // Data hides a prop or any other member of its name, and what `setup` returns hides them all.
  for (const name of names) conversion.members.delete(name);
  planDataOption(conversion, { isWhole, initial });
  const others = new Map(conversion.members);
  conversion.members.clear();
  setup?.declareMembers();
  for (const [name, member] of others) conversion.declare(name, member);
  planWatchCalls(conversion, uses);
  conversion.heir?.declareMembers(uses);
  callsMethodsEarly = checkEarlyReads(conversion, uses);
  if (!conversion.unlisted) planFields(conversion, uses, (name) => sharing.shows(name));
  planRefs(conversion, uses, setup?.unlisted);

  clearShadows(conversion, uses);
  for (const use of uses) use.edit();
  moveComponents(conversion);
  moveDirectives(conversion);
  for (const step of conversion.steps) step();
  sharing.write();
  const result = render && renderResult(conversion, render);
  for (const step of conversion.lastSteps) step();
  return { conversion, result, isAsync: Boolean(options.fn('setup')?.async) };
}
