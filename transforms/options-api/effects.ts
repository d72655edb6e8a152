// Watchers, provided values and hooks become calls.
//   watch: { 'trip.city'(city) { … } }, mounted() { … }   →   watch(() => trip.value?.city, (city) => { … }); onMounted(() => { … })
import type * as t from '@babel/types';
import { expr, member, object, statement, str } from '../shared/ast/build';
import { keyName, propertyValue, stringValue, withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { ensureImport, importsOf } from '../shared/imports';
import type { Conversion } from './conversion';
import { planCallable, toArrow, toDeclaration } from './functions';
import {
  asFunction,
  GUARDS,
  HOOKS,
  isNamedEntry,
  namedEntries,
  NeedsRuntime,
  onlyResult,
  valueOf,
  type Entry,
} from './options';

/** Vue gave a handler's parameters the type `any`. The watched value's own type may not suit them, unless it is a plain one. */
function needsLooseType({ options }: Conversion, path: string, handler: Node, settings: Entry[] = []): boolean {
  const method = options.tables.methods.find((entry) => keyName(entry) === stringValue(handler));
  const count = asFunction(method ? valueOf(method) : handler)?.params.length;
  if (count === 0) return false;
  const data = options.fn('data');
  const initial = data && !data.returnType ? propertyValue(onlyResult(data), path) : undefined;
  const readsUnset = count !== 1 && settings.some((item) => keyName(item) === 'immediate');
  return readsUnset || !/^(String|Numeric|Boolean)Literal$/.test(initial?.type ?? '');
}

/** While a mixin starts, the instance lacks the methods that its component supplies or overrides. */
function namedHandler(conversion: Conversion, name: string): Node {
  const { mixin, members, unit } = conversion;
  if (!mixin || (members.has(name) && !mixin.isOverridden(name))) return conversion.read(name);
  const callee = member(conversion.instance(), name);
  return expr`(...args${unit.typescript ? ': unknown[]' : ''}) => ${callee}(...args)`;
}

export function planWatcher(conversion: Conversion, entry: Entry): void {
  const path = keyName(entry)!;
  const value = withoutCasts(valueOf(entry));
  for (const given of value.type === 'ArrayExpression' ? (value.elements as Node[]) : [value]) {
    const settings = namedEntries(given);
    const named = settings?.find((item) => keyName(item) === 'handler');
    if (given.type === 'SpreadElement' || (given.type === 'ObjectExpression' && !named))
      throw new NeedsRuntime(`the watcher of \`${path}\` is made elsewhere`);
    const handler = named ? valueOf(named) : given;
    const method = stringValue(handler);
    const build = method === undefined ? planCallable(handler, conversion) : () => namedHandler(conversion, method);
    conversion.steps.push(() => {
      const watched = conversion.members.get(path);
      const isOwnRef = watched?.isRef && watched.kind !== 'setup' && !conversion.mixin?.isOverridden(path);
      const isLoose = conversion.unit.typescript && needsLooseType(conversion, path, handler, settings);
      const source = isOwnRef
        ? (watched.read() as t.MemberExpression).object
        : expr`() => ${conversion.readPath(path)}`;
      const types = !isLoose
        ? ''
        : settings?.some((item) => keyName(item) === 'immediate')
          ? '<any, boolean>'
          : '<any>';
      const others = settings?.filter((item) => item !== named) ?? [];
      const args = [source, build(), ...(others.length ? [object(others)] : [])];
      conversion.add(
        'watch',
        statement`${conversion.helper('watch')}${types}(${args})`,
        value === given ? entry : given,
      );
    });
  }
}

export function planProvide(conversion: Conversion): void {
  const { options } = conversion;
  const entry = options.entries.get('provide');
  if (!entry) return;
  const fn = options.fn('provide');
  if (fn) conversion.functions.set(fn, { takesInstance: false });
  conversion.steps.push(() => {
    const provide = conversion.helper('provide');
    const literal = fn ? onlyResult(fn) : valueOf(entry);
    const items = literal?.type === 'ObjectExpression' ? literal.properties : undefined;
    // An object is made once, for all instances.
    const isShared =
      !fn && some(literal!, (node) => node !== literal && /^(Call|New|Object|Array)Expression$/.test(node.type));
    if (!isShared && items?.every((item) => item.type === 'ObjectProperty' || isNamedEntry(item))) {
      for (const item of items as Entry[]) {
        const value = item.type === 'ObjectMethod' ? toArrow(item) : item.value;
        conversion.add(
          'provide',
          statement`${provide}(${item.computed ? item.key : str(keyName(item)!)}, ${value})`,
          item,
        );
      }
      return;
    }
    const values = conversion.unique('provided');
    if (fn) {
      const maker = conversion.unique('valuesToProvide');
      conversion.add('provide', toDeclaration(maker, fn), entry);
      conversion.add('provide', statement`const ${values} = ${maker}()`);
    } else conversion.hoisted.push({ node: statement`const ${values} = ${literal}`, from: entry });
    conversion.add(
      'provide',
      statement`for (const key of Reflect.ownKeys(${values})) {\n  ${provide}(key, Reflect.get(${values}, key))\n}`,
    );
  });
}

/** `showsMembers` tells whether inherited `created` hooks are waiting to be run. */
export function planHooks(conversion: Conversion, showsMembers: () => boolean): void {
  const { options, unit, mixin } = conversion;
  conversion.steps.push(() => {
    if (showsMembers() && !options.fn('created')) conversion.add('hooks', statement`${unit.runtime('useCreated')}()`);
  });
  const names = [...options.entries.keys()].sort((a, b) => Number(b === 'created') - Number(a === 'created'));
  for (const name of names) {
    const fn = options.fn(name) as t.Function;
    const helper = { ...HOOKS, ...(!mixin && GUARDS), beforeCreate: 'useSetup', created: 'useCreated' }[name];
    if (!fn || typeof helper !== 'string') continue;
    conversion.functions.set(fn, { takesInstance: false });
    conversion.steps.push(() => {
      const isRouted = importsOf(unit.program).some(({ source }) => source.value.endsWith('runtime/router'));
      const router = isRouted ? '@vueshift/runtime/router' : 'vue-router';
      const callee =
        name in GUARDS
          ? ensureImport(unit, router, helper)
          : mixin && name === 'created'
            ? mixin.take('onCreated')
            : unit.runtime(helper);
      conversion.add(
        name === 'beforeCreate' ? name : 'hooks',
        statement`${callee}(${toArrow(fn)})`,
        options.entries.get(name),
      );
    });
  }
}
