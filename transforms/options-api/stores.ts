// The map helpers of Pinia and Vuex become reads of the store. A form that is not known here runs as a mixin.
//   ...mapState(useCart, ['total'])   ...mapGetters('cart', ['total'])   →   cart.total   globals.$store.getters['cart/total']
import type * as t from '@babel/types';
import { expr, id, member, statement, str } from '../shared/ast/build';
import { clone, replace } from '../shared/ast/edit';
import { isCall, propertyValue, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { declarationOf } from '../shared/shapes/declarations';
import type { Conversion } from './conversion';
import { toArrow, toDeclaration } from './functions';
import { constantText, helperCallOf, mappingsOf, type Mapping } from './map-helpers';
import { simpleEntries, usesOfVariable } from './uses';

/** Where a parameter is read, or the fields that it is taken apart into. */
function placesOf(parameter: Node): { use: Node; field?: string }[] | undefined {
  if (parameter.type === 'Identifier') return usesOfVariable(parameter).map((use) => ({ use }));
  return simpleEntries(parameter)?.flatMap(({ name, variable }) =>
    usesOfVariable(variable).map((use) => ({ use, field: name })),
  );
}

const areSelectorsSimple = (mappings: Mapping[]): boolean =>
  mappings.every(({ selector }) => !selector || selector.params.every(placesOf));

export class Stores {
  private readonly variables = new Map<string, string>();

  constructor(private readonly conversion: Conversion) {}

  /** Says whether a spread is a helper's call, whose members are then declared. */
  plan(source: Node): boolean {
    const call = helperCallOf(source);
    if (!call) return false;
    return call.from === 'pinia' ? this.planPinia(call.name, call.args) : this.planVuex(call.name, call.args);
  }

  private declareRead(name: string, read: () => Node, shown?: () => Node): void {
    const { conversion } = this;
    const live = (): Node => expr`${conversion.unit.runtime('toRef')}(() => ${read()})`;
    conversion.declare(name, { kind: 'mapped', read, shown: shown ?? live });
  }

  /** `given` holds what the helper passes to the function. */
  private declareSelector({ name, node, selector }: Mapping, given: (() => Node)[]): void {
    const { conversion } = this;
    const variable = conversion.variableFor(name, 'value');
    const edits = selector!.params.flatMap((parameter, index) =>
      placesOf(parameter)!.map(({ use, field }) => () => {
        const value = given[index]?.() ?? id('undefined');
        replace(use, field === undefined ? value : member(value, field));
      }),
    );
    conversion.functions.set(selector!, { takesInstance: false });
    conversion.declareRef(name, 'computed', variable);
    conversion.steps.push(() => {
      for (const edit of edits) edit();
      conversion.add(
        'computed',
        statement`const ${variable} = ${conversion.unit.runtime('computed')}(${toArrow(selector!, [])})`,
        node,
      );
    });
  }

  /** A method whose first parameter is Vuex's `commit` or `dispatch`. */
  private declareSender({ name, node, selector }: Mapping, send: () => Node): void {
    const { conversion } = this;
    const [first, ...rest] = selector!.params;
    const uses = usesOfVariable(first as t.Identifier);
    const variable = conversion.variableFor(name, 'function');
    conversion.functions.set(selector!, { takesInstance: false });
    conversion.declareValue(name, 'method', variable);
    conversion.steps.push(() => {
      for (const use of uses) replace(use, send());
      conversion.add('methods', toDeclaration(variable, selector!, rest), node);
    });
  }

  /** Pinia makes a store at its first use, so one that the component never reads is not asked for. */
  private store(useStore: t.Identifier): Node {
    const { conversion, variables } = this;
    if (!variables.has(useStore.name)) {
      const name = useStore.name.replace(/^use(.)/, (_, first: string) => first.toLowerCase());
      variables.set(useStore.name, conversion.unique(name, `${name.replace(/Store$/, '')}Store`));
      conversion.add('context', statement`const ${variables.get(useStore.name)} = ${clone(useStore)}()`);
    }
    return id(variables.get(useStore.name)!);
  }

  private storeId(useStore: Node): string | undefined {
    const declared = declarationOf(useStore, 'values', this.conversion.unit.survey);
    const value =
      declared &&
      ('binding' in declared
        ? (declared.binding.declaration as t.VariableDeclarator).init
        : 'value' in declared && declared.value);
    const first = value && isCall(value) ? value.arguments[0] : undefined;
    return stringValue(first) ?? stringValue(propertyValue(first, 'id'));
  }

  private planPinia(helper: string, args: Node[]): boolean {
    const { unit } = this.conversion;
    if (helper === 'mapStores') {
      const names = args.map((useStore) => useStore.type === 'Identifier' && `${this.storeId(useStore)}Store`);
      // The suffix can be configured, so the name must be in use.
      if (!names.every((name) => name && unit.named(name).length)) return false;
      args.forEach((useStore, index) => {
        const read = (): Node => this.store(useStore as t.Identifier);
        this.declareRead(names[index] as string, read, read);
      });
      return true;
    }
    const [useStore, list] = args;
    const mappings = mappingsOf(list, unit.survey);
    if (useStore?.type !== 'Identifier' || !mappings || !/^map(State|Getters|WritableState|Actions)$/.test(helper))
      return false;
    if (!areSelectorsSimple(mappings)) return false;
    const store = (): Node => this.store(useStore);
    for (const mapping of mappings) {
      const { name, key } = mapping;
      const read = (): Node => member(store(), key!);
      if (key === undefined) this.declareSelector(mapping, [store]);
      else
        this.declareRead(
          name,
          read,
          helper === 'mapActions' ? read : () => expr`${unit.runtime('toRef')}(${store()}, ${str(key)})`,
        );
    }
    return true;
  }

  private planVuex(helper: string, args: Node[]): boolean {
    const { conversion } = this;
    const { survey } = conversion.unit;
    const namespace = args.length > 1 ? constantText(args[0], survey)?.replace(/\/?$/, '/') : '';
    const mappings = mappingsOf(args.at(-1), survey);
    if (namespace === undefined || !mappings || !/^map(State|Getters|Mutations|Actions)$/.test(helper)) return false;
    // A namespace is a module's path only if no module above it lacks one, and a module's getters have no plain name.
    const takesGetters = mappings.some(({ selector }) => selector && selector.params.length > 1);
    const isKnown =
      helper === 'mapState'
        ? areSelectorsSimple(mappings) && !(namespace && (takesGetters || conversion.project.moduleOwners > 1))
        : mappings.every(({ selector }) => !selector || (!namespace && selector.params[0]?.type === 'Identifier'));
    if (!isKnown) return false;

    const store = (part: string): Node => member(conversion.read('$store'), part);
    const state = (): Node => namespace.split('/').filter(Boolean).reduce<Node>(member, store('state'));
    for (const mapping of mappings) {
      const { name, node, key } = mapping;
      // A constant keeps its name.
      const written = node.type === 'ObjectProperty' ? node.value : node;
      const isNamed = key !== undefined && !namespace && stringValue(written) === undefined;
      const send = (): Node => store(helper === 'mapActions' ? 'dispatch' : 'commit');
      if (key === undefined && helper !== 'mapState') this.declareSender(mapping, send);
      else if (key === undefined) this.declareSelector(mapping, [state, () => store('getters')]);
      else if (helper === 'mapState') this.declareRead(name, () => member(state(), key));
      else if (helper === 'mapGetters')
        this.declareRead(name, () =>
          isNamed ? expr`${store('getters')}[${clone(written)}]` : member(store('getters'), namespace + key),
        );
      else {
        const variable = conversion.variableFor(name, 'function');
        conversion.declareValue(name, 'method', variable);
        conversion.steps.push(() => {
          const payload = conversion.unit.typescript ? 'payload?: any' : 'payload';
          conversion.add(
            'earlyMethods',
            statement`const ${variable} = (${payload}) => ${send()}(${isNamed ? clone(written) : str(namespace + key)}, payload)`,
            node,
          );
        });
      }
    }
    return true;
  }
}
