// Props, injections, data, computed values and methods become variables.
//   data: () => ({ n: 0 }), computed: { twice() { return this.n * 2 } }   →   const n = ref(0); const twice = computed(() => n.value * 2)
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import { expr, id, member, object, statement, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCallee, isFunction, keyName, propertyValue, stringValue, withoutCasts } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { entriesOf } from '../shared/declared';
import type { Conversion } from './conversion';
import { mayReadThis, planCallable, toArrow, toDeclaration } from './functions';
import { asFunction, namedEntries, NeedsRuntime, onlyResult, valueOf, type Entry, type Options } from './options';
import { runsWith, type Use } from './uses';

export function planProps(conversion: Conversion): void {
  const { options, unit } = conversion;
  for (const [written] of entriesOf(options.value('props'), unit.survey) ?? []) {
    const name = camelize(written);
    conversion.declare(name, { kind: 'prop', read: () => member(id('$props'), name) });
  }
  if (conversion.mixin) return;
  for (const [option, macro] of [
    ['props', 'defineProps'],
    ['emits', 'defineEmits'],
  ]) {
    const entry = options.entries.get(option);
    if (entry) conversion.steps.push(() => conversion.add('macros', statement`${macro}(${valueOf(entry)})`, entry));
  }
  const scopes = slotsTypeOf(options);
  if (scopes)
    conversion.steps.push(() =>
      conversion.add('macros', statement`defineSlots<${scopes}>()`, options.entries.get('slots')),
    );
}

/** The argument in `slots: Object as SlotsType<{ … }>`, an option that only declares types. */
export function slotsTypeOf(options: Options): Node | undefined {
  const value = options.value('slots');
  const type = value?.type === 'TSAsExpression' ? value.typeAnnotation : undefined;
  return type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined;
}

/** An injected ref is unwrapped, and only at run time does it show whether the value is one. */
export function planInject(conversion: Conversion): void {
  const { unit } = conversion;
  const list = conversion.options.value('inject');
  for (const item of list?.type === 'ArrayExpression' ? (list.elements as Node[]) : (namedEntries(list) ?? [])) {
    const name = stringValue(item) ?? keyName(item)!;
    const given = item.type === 'ObjectProperty' ? withoutCasts(item.value) : undefined;
    const isLong = given?.type === 'ObjectExpression';
    const fallback = isLong ? propertyValue(given, 'default') : undefined;
    const factory = asFunction(fallback);
    if (factory) conversion.functions.set(factory, { takesInstance: false });
    const variable = conversion.variableFor(name, 'value');
    const isBoxed = (): boolean => conversion.written.has(name);
    const read = (): Node => (isBoxed() ? expr`${variable}.value` : expr`${unit.runtime('unref')}(${variable})`);
    conversion.declare(name, { kind: 'inject', variable, read, shown: () => id(variable) });
    conversion.steps.push(() => {
      const key = (isLong ? propertyValue(given, 'from') : given) ?? str(name);
      const mayBeFactory = fallback && /^(Identifier|MemberExpression)$/.test(withoutCasts(fallback).type);
      const rest = factory
        ? [toArrow(factory), expr`true`]
        : mayBeFactory
          ? [fallback, expr`true`]
          : fallback
            ? [fallback]
            : [];
      const value = expr`${unit.runtime('inject')}${unit.typescript ? '<any>' : ''}(${[key, ...rest]})`;
      conversion.add(
        'inject',
        statement`const ${variable} = ${isBoxed() ? expr`${unit.runtime('shallowRef')}(${value})` : value}`,
        item,
      );
    });
  }
}

/** The names that `data` returns, as far as they show. */
export function dataNames(
  fn: t.Function | undefined,
  spreadNames?: (source: Node) => string[] | undefined,
): { names: string[]; isComplete: boolean } {
  const last = fn?.body.type === 'BlockStatement' ? fn.body.body.at(-1) : undefined;
  const result = fn && (last?.type === 'ReturnStatement' ? last.argument : onlyResult(fn));
  const literal = result && withoutCasts(result);
  const namesOf = (item: Node): (string | undefined)[] =>
    (item.type === 'SpreadElement' && spreadNames?.(item.argument)) || [keyName(item)];
  const names = literal?.type === 'ObjectExpression' ? literal.properties.flatMap(namesOf) : fn ? [undefined] : [];
  return { names: names.filter((name) => name !== undefined), isComplete: !names.includes(undefined) };
}

/** Each field becomes a ref. Where `data` does more than list them, or is needed whole, it stays one reactive object. */
export function planDataOption(
  conversion: Conversion,
  { isWhole, initial }: { isWhole: boolean; initial?: string },
): void {
  const { options, unit } = conversion;
  const fn = options.fn('data');
  const entries = fn && !fn.returnType ? namedEntries(onlyResult(fn)) : undefined;
  const { names, isComplete } = dataNames(fn);
  const isSimple = entries?.every((entry) => entry.type === 'ObjectProperty') && new Set(names).size === names.length;
  if (!isWhole && !initial && (!fn || isSimple)) {
    for (const entry of entries ?? []) {
      const variable = conversion.variableFor(keyName(entry)!, 'value');
      conversion.declareRef(keyName(entry)!, 'data', variable);
      conversion.steps.push(() => {
        const value = valueOf(entry);
        conversion.add(
          'data',
          statement`const ${variable} = ${unit.runtime('ref')}${looseType(value, unit.typescript)}(${value})`,
          entry,
        );
      });
    }
    return;
  }
  const variable = conversion.unique('data', 'state', 'ownData');
  if (!isComplete && conversion.unlisted)
    throw new NeedsRuntime('both `setup` and `data` return names that are out of sight');
  if (!isComplete) conversion.unlisted = variable;
  for (const name of names) conversion.declare(name, { kind: 'data', read: () => member(id(variable), name) });
  conversion.declare('$data', {
    kind: 'data',
    variable,
    read: () => (conversion.hasMixins ? member(conversion.instance(), '$data') : id(variable)),
  });
  conversion.steps.push(() => {
    const result = fn && !initial && !fn.returnType ? onlyResult(fn) : undefined;
    const maker = fn && !result ? (initial ?? conversion.unique('initialData')) : undefined;
    const from = options.entries.get('data');
    if (maker) conversion.add('data', toDeclaration(maker, fn!, []), from);
    const value = maker ? expr`${maker}()` : (result ?? object([]));
    conversion.add(
      'data',
      statement`const ${variable} = ${unit.runtime('reactive')}(${value})`,
      maker ? undefined : from,
    );
  });
}

/** An empty start says nothing about what a field will hold. */
function looseType(value: Node, typescript: boolean): string {
  if (!typescript) return '';
  if (value.type === 'ArrayExpression' && !value.elements.length) return '<any[]>';
  return value.type === 'NullLiteral' || (value.type === 'Identifier' && value.name === 'undefined') ? '<any>' : '';
}

export function planComputed(conversion: Conversion, entry: Entry): void {
  const value = withoutCasts(valueOf(entry));
  const isPair = value.type === 'ObjectExpression';
  const [get, set] = isPair ? [propertyValue(value, 'get'), propertyValue(value, 'set')] : [value];
  const getter = asFunction(get)!;
  conversion.functions.set(getter, { takesInstance: true });
  const setter = set && planCallable(set, conversion);
  const variable = conversion.variableFor(keyName(entry)!, 'value');
  conversion.declareRef(keyName(entry)!, 'computed', variable);
  conversion.steps.push(() => {
    const read = toArrow(getter, []);
    const source = setter ? expr`{\n  get: ${read},\n  set: ${setter()},\n}` : read;
    conversion.add('computed', statement`const ${variable} = ${conversion.unit.runtime('computed')}(${source})`, entry);
  });
}

export function planMethod(conversion: Conversion, entry: Entry, isNeededEarly: () => boolean): void {
  const name = keyName(entry)!;
  const value = valueOf(entry);
  const build = planCallable(value, conversion);
  const isImported = value.type === 'Identifier' && !mayReadThis(value, conversion);
  const isReplaced = new RegExp(`\\.${name.replace(/\W/g, '\\$&')}\\s*=[^=>]`).test(conversion.unit.input.source);
  if (isImported && !isReplaced) return conversion.declareValue(name, 'method', value.name);
  const variable = conversion.variableFor(name, 'function');
  const shown = (): Node =>
    conversion.written.has(name) ? expr`${conversion.unit.runtime('toRef')}(() => ${variable})` : id(variable);
  conversion.declare(name, { kind: 'method', variable, read: () => id(variable), shown });
  conversion.steps.push(() => {
    const fn = isFunction(value) && value.type !== 'ArrowFunctionExpression' ? value : undefined;
    const hasOwnName = fn?.type === 'FunctionExpression' && fn.id && fn.id.name !== variable;
    const isWritten = conversion.written.has(name);
    if (fn && !isWritten && !hasOwnName) return conversion.add('methods', toDeclaration(variable, fn), entry);
    const declaration = statement`${isWritten ? 'let' : 'const'} ${variable} = ${build()}`;
    conversion.add(isNeededEarly() ? 'earlyMethods' : 'methods', declaration, entry);
  });
}

/**
 * While `data` runs, Vue has no data and no computed values yet, and reading one gives `undefined`, where a variable
 * would throw. Says whether `data` calls a method.
 */
export function checkEarlyReads(conversion: Conversion, uses: Use[]): boolean {
  const { options, members } = conversion;
  const usesIn = (fn: Node | undefined): Use[] => (fn ? uses.filter(({ node }) => runsWith(node, fn)) : []);
  const isOfKind = ({ names }: Use, kinds: RegExp): boolean =>
    names.some((name) => kinds.test(members.get(name)?.kind ?? ''));
  const LATE = /^(data|computed)$/;
  if (usesIn(options.fn('beforeCreate')).some((use) => isOfKind(use, /^(data|computed|method|inject)$/)))
    throw new NeedsRuntime('`beforeCreate` reads members that do not exist yet');

  const data = options.fn('data');
  const reached = new Set(usesIn(data));
  for (const use of reached) {
    const method = options.tables.methods.find((entry) => use.isAccess && keyName(entry) === use.names[0]);
    if (method && isCallee(use.node)) for (const inner of usesIn(valueOf(method))) reached.add(inner);
    if (use.escapes) throw new NeedsRuntime('`data` hands the instance on');
    if (conversion.mixin && isOfKind(use, /^(method|inject)$/) && conversion.mixin.isOverridden(use.names[0]))
      throw new NeedsRuntime(`\`data\` reads \`${use.names[0]}\`, which an heir may override`);
    if (!isOfKind(use, LATE)) continue;
    const isRepeated = uses.some(({ names }) => names.includes('$options'));
    if (
      !use.isAccess ||
      closest(use.node, isFunction) !== data ||
      isRepeated ||
      (conversion.written.has(use.names[0]) && use.node.parent!.type === 'AssignmentExpression')
    )
      throw new NeedsRuntime('`data` reads members that do not exist yet');
    use.edit = () => replace(use.node, id('undefined'));
  }
  return [...reached].some((use) => isOfKind(use, /^method$/));
}
