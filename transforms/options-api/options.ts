// Reads an options object into the parts that can be rewritten, without changing it.
import type * as t from '@babel/types';
import { object } from '../shared/ast/build';
import { isFunction, keyName, propertyValue, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';

export type Entry = t.ObjectProperty | t.ObjectMethod;

/** The options mean something that the Composition form cannot, so the runtime must run them as they are. The message says what. */
export class NeedsRuntime extends Error {}

export function attempt<Result>(rewrite: () => Result): Result | NeedsRuntime {
  try {
    return rewrite();
  } catch (error) {
    if (error instanceof NeedsRuntime) return error;
    throw error;
  }
}

export const HOOKS: Record<string, string> = {
  beforeMount: 'onBeforeMount',
  mounted: 'onMounted',
  beforeUpdate: 'onBeforeUpdate',
  updated: 'onUpdated',
  activated: 'onActivated',
  deactivated: 'onDeactivated',
  errorCaptured: 'onErrorCaptured',
  beforeUnmount: 'onBeforeUnmount',
  unmounted: 'onUnmounted',
  renderTracked: 'onRenderTracked',
  renderTriggered: 'onRenderTriggered',
  serverPrefetch: 'onServerPrefetch',
};

export const GUARDS: Record<string, string> = {
  beforeRouteLeave: 'onBeforeRouteLeave',
  beforeRouteUpdate: 'onBeforeRouteUpdate',
};

const FUNCTIONS = ['data', 'beforeCreate', 'created', ...Object.keys(HOOKS)];
const TABLES = ['computed', 'methods', 'watch'] as const;
const OTHERS = 'props emits setup render inject provide expose mixins extends components directives template'.split(
  ' ',
);

export const isVueOption = (name: string): boolean => [FUNCTIONS, TABLES, OTHERS].flat().includes(name);

export const valueOf = (entry: Entry): Node => (entry.type === 'ObjectProperty' ? entry.value : entry);

export function asFunction(node: Node | null | undefined): t.Function | undefined {
  const bare = node && withoutCasts(node);
  return isFunction(bare) ? bare : undefined;
}

export const isNamedEntry = (node: Node): node is Entry =>
  keyName(node) !== undefined && (node.type === 'ObjectProperty' || (node as t.ObjectMethod).kind === 'method');

/** The entries of an object literal, if all have fixed names. */
export function namedEntries(node: Node | null | undefined): Entry[] | undefined {
  return node?.type === 'ObjectExpression' && node.properties.every(isNamedEntry) ? node.properties : undefined;
}

/** What a function returns, if it does nothing else. */
export function onlyResult({ body }: t.Function): Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [only] = body.body;
  return (body.body.length === 1 && only.type === 'ReturnStatement' && only.argument) || undefined;
}

/** A spread or a whole value in `computed`, `methods` or `watch`, such as a call of `mapState`. */
export interface Spread {
  option: (typeof TABLES)[number];
  source: Node;
}

export class Options {
  readonly entries = new Map<string, Entry>();
  readonly tables = { computed: [] as Entry[], methods: [] as Entry[], watch: [] as Entry[] };
  readonly spreads: Spread[] = [];
  /** Options whose value is made elsewhere. They run as a mixin. */
  readonly borrowed: Entry[] = [];

  constructor(readonly object: Node) {
    const entries = namedEntries(this.object);
    if (!entries) throw new NeedsRuntime('they are not all written out in one object');
    for (const entry of entries) {
      const name = keyName(entry)!;
      // A repeated key is legal, and the last one counts.
      if (entries.findLast((other) => keyName(other) === name) !== entry)
        throw new NeedsRuntime(`\`${name}\` is given twice`);
      if (isBorrowed(name, valueOf(entry))) this.borrowed.push(entry);
      else this.entries.set(name, entry);
    }
    for (const option of TABLES) this.readTable(option);
    for (const name of ['setup', 'render'])
      if (this.value(name) && !this.fn(name)) throw new NeedsRuntime(`\`${name}\` is made elsewhere`);
  }

  value(name: string): Node | undefined {
    const entry = this.entries.get(name);
    return entry && valueOf(entry);
  }

  fn(name: string): t.Function | undefined {
    return asFunction(this.value(name));
  }

  private readTable(option: Spread['option']): void {
    const table = this.value(option);
    if (table?.type !== 'ObjectExpression') return void (table && this.spreads.push({ option, source: table }));
    for (const item of table.properties) {
      if (item.type === 'SpreadElement') this.spreads.push({ option, source: item.argument });
      else if (!isNamedEntry(item) || (option === 'computed' && !hasGetter(item)))
        this.spreads.push({ option, source: object([item]) });
      else this.tables[option] = [...this.tables[option].filter((other) => keyName(other) !== keyName(item)), item];
    }
  }
}

const hasGetter = (entry: Entry): boolean =>
  Boolean(asFunction(propertyValue(valueOf(entry), 'get') ?? valueOf(entry)));

function isBorrowed(name: string, value: Node): boolean {
  if (FUNCTIONS.includes(name)) return !asFunction(value);
  if (name === 'provide') return !asFunction(value) && value.type !== 'ObjectExpression';
  if (name !== 'inject') return false;
  if (value.type === 'ArrayExpression') return value.elements.some((item) => item?.type !== 'StringLiteral');
  return !namedEntries(value);
}
