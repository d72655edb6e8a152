// Options that others inherit become a composable.
//   { data: () => ({ page: 0 }), methods: { next() { this.page++ } } }
//   →   defineMixin(function usePaging() { const page = ref(0); function next() { page.value++ } return { page, next } })
import type * as t from '@babel/types';
import { expr, id, object, property, statement } from '../../shared/ast/build';
import { replace, withBlankLine } from '../../shared/ast/edit';
import { isFunction, keyName } from '../../shared/ast/match';
import { closest, some, type Node } from '../../shared/ast/nodes';
import { declaratorOf } from '../../shared/component';
import { vueCallName } from '../../shared/imports';
import { componentNameOf, toComponentName } from '../../shared/names';
import type { Unit } from '../../shared/unit';
import { shareComments, spaceOut } from '../comments';
import { Conversion } from '../conversion';
import { planHooks, planProvide, planWatcher } from '../effects';
import { planWatchCalls } from '../instance-members';
import { HOOKS, NeedsRuntime, Options } from '../options';
import { checkEarlyReads, planComputed, planDataOption, planInject, planMethod, planProps } from '../state';
import { Stores } from '../stores';
import { clearShadows, findUses } from '../uses';
import { MixinScope } from './mixin-scope';
import type { Verdict } from './verdicts';

const BEHAVIOUR = ['data', 'computed', 'methods', 'watch', 'inject', 'provide', 'beforeCreate', 'created'];

/** The other options only declare things, and stay beside the composable. */
export const isBehaviour = (entry: Node): boolean =>
  BEHAVIOUR.includes(keyName(entry) ?? 'data') || Object.hasOwn(HOOKS, keyName(entry)!);

function composableName(unit: Unit, definition: Node): string {
  const factory = closest(definition, isFunction);
  const named = factory?.type === 'FunctionDeclaration' ? factory.id : declaratorOf(factory ?? definition)?.id;
  const isOwn = named?.type === 'Identifier' && !/^(options|mixin)$/.test(named.name);
  const name = toComponentName(isOwn ? named.name : componentNameOf(unit.path)).replace(/^Use(?=[A-Z])/, '');
  return unit.freshName(`use${name.replace(/(?<=.)Mixin$/, '')}`, `use${name}Mixin`);
}

function plan(conversion: Conversion): void {
  const { options } = conversion;
  const stores = new Stores(conversion);
  const data = options.fn('data');
  if (data) conversion.functions.set(data, { takesInstance: true });
  let callsMethodsEarly = false;
  planProps(conversion);
  for (const entry of options.tables.computed) planComputed(conversion, entry);
  for (const entry of options.tables.methods) planMethod(conversion, entry, () => callsMethodsEarly);
  planInject(conversion);
  if (options.borrowed.length || !options.spreads.every(({ source }) => stores.plan(source)))
    throw new NeedsRuntime('some of them are made elsewhere');
  for (const entry of options.tables.watch) planWatcher(conversion, entry);
  const isImmediate = options.tables.watch.some((entry) => some(entry, (node) => keyName(node) === 'immediate'));
  if (isImmediate && options.fn('provide')) throw new NeedsRuntime('`provide` must wait for an immediate watcher');
  planProvide(conversion);
  planHooks(conversion, () => false);

  const uses = findUses(conversion, undefined);
  planDataOption(conversion, { isWhole: false });
  planWatchCalls(conversion, uses);
  callsMethodsEarly = checkEarlyReads(conversion, uses);
  clearShadows(conversion, uses);
  for (const use of uses) use.edit();
  for (const step of conversion.steps) step();
}

function returnedMembers({ members, unit }: Conversion): Node[] {
  const order = ['inject', 'data', 'computed', 'mapped', 'method'];
  const entries = [...members]
    .sort(([, a], [, b]) => order.indexOf(a.kind) - order.indexOf(b.kind))
    .flatMap(([name, { shown }]): Node[] => (shown ? [property(name, shown())] : []));
  const data = members.get('$data')?.variable;
  const fields = data && ({ type: 'SpreadElement', argument: expr`${unit.runtime('toRefs')}(${id(data)})` } as Node);
  return fields ? [fields, ...entries] : entries;
}

/** Throws `NeedsRuntime` before it changes anything. */
export function compose(unit: Unit, source: t.ObjectExpression, verdict: Verdict): void {
  if (verdict.obstacle) throw new NeedsRuntime(verdict.obstacle);
  const options = new Options(source);
  if (options.value('template')) throw new NeedsRuntime('they have a template');
  const isWrapped = vueCallName(source.parent) === 'defineComponent';
  const name = composableName(unit, isWrapped ? source.parent! : source);
  const conversion = new Conversion(unit, options, source);
  const scope = (conversion.mixin = new MixinScope(conversion, verdict));
  plan(conversion);

  const members = returnedMembers(conversion);
  const declarations = source.properties.filter((entry) => !isBehaviour(entry));
  const sections = [...conversion.lines.values()];
  const homeless = shareComments(
    unit,
    source,
    [...sections.flat(), ...conversion.hoisted, ...declarations.map((node) => ({ node, from: node }))],
    [],
  );
  for (const section of sections) spaceOut(unit, section);
  const body = sections.flat().map(({ node }) => node);
  if (members.length) body.push(withBlankLine(statement`return ${object(members)}`));
  if (body.length) body[0].trivia = { ...body[0].trivia, blankAbove: false };

  const fn = expr`function ${name}(${scope.parameter()}) {${body}}`;
  const call = expr`${unit.runtime('defineMixin')}(${declarations.length ? [fn, object(declarations)] : [fn]})`;
  const isRendered = verdict.hasOtherUses || !verdict.isInherited || options.value('render') || options.value('setup');
  replace(isWrapped && !isRendered ? source.parent! : source, call);
  scope.placeAbove(call, homeless);
}
