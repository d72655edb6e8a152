// A component whose mixins are all in sight takes their members as it would a composable's.
//   mixins: [paging] … this.page   →   const { page } = useInherited(paging) … page.value
import { expr, id, member } from '../../shared/ast/build';
import { contains } from '../../shared/ast/nodes';
import type { Conversion } from '../conversion';
import { NeedsRuntime } from '../options';
import type { Use } from '../uses';
import type { Layer } from './layer';
import { Lineage } from './lineage';
import { Tracer } from './trace';

export class Heir {
  /** Whether the mixins can start before the component's own members exist. */
  readonly isDirect: boolean;
  /** The members that the code reads, with their variables. */
  private readonly taken = new Map<string, string>();
  private readonly lineage: Lineage;
  private readonly inherited: Layer[];

  /** `isSimple` says that no code of the component must run between the steps of its mixins. */
  constructor(
    private readonly conversion: Conversion,
    isSimple: boolean,
  ) {
    const { unit, options } = conversion;
    const traced = new Tracer(unit.survey).layersOf(options.object);
    const lineage = (this.lineage = new Lineage(traced, unit.survey));
    const own = lineage.layers.length - 1;
    const names = [...lineage.layers[own]!.members.keys()];
    const lost = names.find((name) => lineage.winner(name)!.index < own);
    if (lost) throw new NeedsRuntime(`an inherited \`${lost}\` hides the component's own`);
    const early = lineage.earlyRead(own, ['data']);
    if (early && names.includes(early)) throw new NeedsRuntime(`\`data\` reaches \`${early}\` through a mixin`);

    this.inherited = lineage.layers.slice(0, -1).filter((layer) => layer !== undefined);
    this.isDirect =
      isSimple &&
      !lineage.isOpenAfter(-1) &&
      !lineage.obstacle() &&
      !conversion.project.reached.includes('$data') &&
      this.inherited.every((_, index) => !lineage.earlyRead(index, ['beforeCreate', 'data']));
    for (const one of traced) {
      if ('unknown' in one && !one.isPackage && contains(options.object, one.unknown))
        conversion.kept.set(one.unknown, 'This mixin is only known at run time, so it stays an object.');
    }
  }

  has(...options: string[]): boolean {
    return this.inherited.some((layer) => options.some((option) => layer.option(option)));
  }

  inherits(name: string): boolean {
    return (this.lineage.winner(name)?.index ?? Infinity) < this.lineage.layers.length - 1;
  }

  /** Whether a mixin may read one of the component's members, or has one that it overrides. */
  needs(name: string): boolean {
    return this.inherited.some(({ escapes, mentions, members }) => escapes || mentions.has(name) || members.has(name));
  }

  /** Follows the component's own members, which win. */
  declareMembers(uses: Use[]): void {
    const { conversion, lineage } = this;
    const { unit } = conversion;
    const read = new Set([...uses.flatMap(({ names }) => names), ...lineage.layers.at(-1)!.mentions]);
    for (const name of lineage.names) {
      if (conversion.members.has(name) || !read.has(name)) continue;
      const { kind, index } = lineage.winner(name)!;
      if (kind === 'prop') this.declareProp(name, index);
      const isReplaced = lineage.isReplaced(name) || (conversion.written.has(name) && !/data|computed/.test(kind));
      if (kind === 'prop' || !this.isDirect || isReplaced) continue;
      const variable = conversion.variableFor(name, kind === 'method' ? 'function' : 'value');
      conversion.declare(name, {
        kind,
        variable,
        isRef: kind === 'data' || kind === 'computed',
        read: () => {
          this.taken.set(name, variable);
          if (kind === 'method') return id(variable);
          return kind === 'inject' ? expr`${unit.runtime('unref')}(${variable})` : expr`${variable}.value`;
        },
      });
    }
  }

  /** In TypeScript the type of `props` has the component's own props alone. */
  private declareProp(name: string, index: number): void {
    const { conversion, taken } = this;
    if (this.lineage.isOpenAfter(index)) return;
    if (!conversion.unit.typescript)
      conversion.declare(name, { kind: 'inherited', read: () => member(id('$props'), name) });
    else if (this.isDirect) {
      const read = (): ReturnType<typeof member> => {
        if (!taken.has('$props')) taken.set('$props', conversion.unique('inheritedProps'));
        return member(id(taken.get('$props')!), name);
      };
      conversion.declare(name, { kind: 'inherited', read });
    }
  }

  /** What stands before the `=`, in the order of the mixins' declarations. */
  pattern(): string | undefined {
    const entries = ['$props', ...this.lineage.names].flatMap((name) => {
      const variable = this.taken.get(name);
      if (!variable) return [];
      return variable === name ? name : `${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}: ${variable}`;
    });
    return entries.length ? `{ ${entries.join(', ')} }` : undefined;
  }
}
