// The layers of one component together: whose member wins, and whether composables can mean the same as their merging.
import { keyName, memberOn } from '../../shared/ast/match';
import { walk, type Node } from '../../shared/ast/nodes';
import type { Survey } from '../../survey';
import { asFunction, isNamedEntry, valueOf } from '../options';
import { runsWith, usesOfVariable } from '../uses';
import { KINDS, Layer, type Kind } from './layer';
import type { Traced } from './trace';

export interface Declaration {
  index: number;
  kind: Kind;
  code?: Node;
}

const rank = ({ kind }: Declaration): number => KINDS.indexOf(kind);

/** The runtime lets a prop hide whatever a composable returns, data too. */
const overrides = (later: Declaration, earlier: Declaration): boolean =>
  rank(later) >= rank(earlier) && !(earlier.kind === 'prop' && later.kind !== 'prop');

const described = new WeakMap<Node, Layer>();

export class Lineage {
  /** In Vue's order, the component's own last. A layer that is out of sight is `undefined`. */
  readonly layers: (Layer | undefined)[];
  private readonly declarations = new Map<string, Declaration[]>();

  constructor(traced: Traced[], survey: Survey) {
    this.layers = traced.map((one, index) => {
      if (!('object' in one)) return undefined;
      if (index === traced.length - 1) return new Layer(one.object, survey).withSetup();
      if (!described.has(one.object)) described.set(one.object, new Layer(one.object, survey));
      return described.get(one.object);
    });
    this.layers.forEach((layer, index) => {
      for (const [name, member] of layer?.members ?? [])
        this.declarations.set(name, [...(this.declarations.get(name) ?? []), { index, ...member }]);
    });
  }

  get names(): string[] {
    return [...this.declarations.keys()];
  }

  /** The declaration that Vue lets win, among those in sight. */
  winner(name: string): Declaration | undefined {
    return this.declarations.get(name)?.reduce((best, next) => (rank(next) >= rank(best) ? next : best));
  }

  /** Whether a layer that comes later may have members of any name. */
  isOpenAfter(index: number): boolean {
    return this.layers.slice(index + 1).some((layer) => !layer || layer.isOpen);
  }

  /** A method or an injection that some layer assigns to, so that only the instance has its latest value. */
  isReplaced(name: string): boolean {
    return /^(method|inject)$/.test(this.winner(name)?.kind ?? '') && this.layers.some((one) => one?.assigns.has(name));
  }

  /** What needs the layers as objects, if anything does. Composables know only that the later of two wins. */
  obstacle(): string | undefined {
    if (this.layers.some((layer) => layer?.reflects)) return 'code reads `$data` or `$options` as a whole';
    for (const [name, list] of this.declarations) {
      const isInOrder = list.every((one, at) => !at || overrides(one, list[at - 1]));
      if (!isInOrder)
        return `\`${name}\` is declared as ${[...new Set(list.map(({ kind }) => kind))].join(' and as ')}`;
    }
    const firstData = this.layers.findIndex((layer) => layer?.option('data'));
    const isLate = firstData >= 0 && this.layers.slice(firstData + 1, -1).some((one) => one?.option('beforeCreate'));
    return isLate ? "a `beforeCreate` must run before another mixin's `data`" : undefined;
  }

  /** A member that a layer's options read while they are set up, and that a composable would not find in its place. */
  earlyRead(index: number, options = ['beforeCreate', 'data', 'provide']): string | undefined {
    const layer = this.layers[index]!;
    const queue = options.flatMap((option) =>
      readsOf(layer.option(option), option).map((name) => ({ name, by: index })),
    );
    const seen = new Set<Node>();
    for (const { name, by } of queue) {
      const found = this.winner(name);
      if (name === 'this' || (!found && !name.startsWith('$') && this.isOpenAfter(index))) return name;
      if (!found || found.kind === 'prop') continue;
      const isOwn = this.layers[found.index] === layer;
      if (isOwn ? by !== index : found.index > index || /^(data|computed)$/.test(found.kind)) return name;
      if (!found.code || seen.has(found.code)) continue;
      seen.add(found.code);
      queue.push(...readsOf(found.code, found.kind).map((read) => ({ name: read, by: isOwn ? index : found.index })));
    }
    return undefined;
  }
}

/** The members that a function reads before it returns. `this` stands for any. */
function readsOf(code: Node | undefined, role: string): string[] {
  const getter = code?.type === 'ObjectExpression' && code.properties.find((entry) => keyName(entry) === 'get');
  const fn = asFunction(getter && isNamedEntry(getter) ? valueOf(getter) : code);
  if (!fn) return [];
  const [first] = /^(data|computed)$/.test(role) ? fn.params : [];
  const selves = first?.type === 'Identifier' && first.name !== 'this' ? usesOfVariable(first) : [];
  walk(fn, (node) => void (node.type === 'ThisExpression' && selves.push(node)));
  const names = selves.filter((self) => runsWith(self, fn)).map((self) => keyName(memberOn(self)) ?? 'this');
  if (first?.type === 'ObjectPattern') names.push(...first.properties.map((item) => keyName(item) ?? 'this'));
  // To provide the instance is not to read it.
  return role === 'provide' ? names.filter((name) => name !== 'this') : names;
}
