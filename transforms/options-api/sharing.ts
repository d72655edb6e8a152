// What crosses the component's edge: its mixins, and the members that mixins, parents and helpers may read.
//   mixins: [paging]   →   const instance = useMixins(paging) … useMembers(() => ({ items, turned }))
import type * as t from '@babel/types';
import { expr, id, object, property, statement } from '../shared/ast/build';
import { stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import type { Conversion } from './conversion';
import { NeedsRuntime, type Spread } from './options';

const spread = (argument: Node): Node => ({ type: 'SpreadElement', argument }) as Node;

/** `spreads` are those that no map helper explained. */
export function planMixins(conversion: Conversion, spreads: Spread[]): void {
  const { options, unit } = conversion;
  const [base, list] = [options.value('extends'), options.value('mixins')];
  const listed = list?.type === 'ArrayExpression' ? (list.elements as Node[]) : list ? [spread(list)] : [];
  conversion.hasMixins = Boolean(base) || listed.length + spreads.length + options.borrowed.length > 0;
  if (!conversion.hasMixins) return;
  conversion.lastSteps.push(() => {
    const tables = [...new Set(spreads.map(({ option }) => option))].map((name) => {
      const sources = spreads.filter(({ option }) => option === name).map(({ source }) => source);
      return property(name, sources.length > 1 ? object(sources.map(spread)) : sources[0]);
    });
    const rest = [...tables, ...options.borrowed];
    const call = expr`${unit.runtime('useMixins')}(${[...(base ? [base] : []), ...listed, ...(rest.length ? [object(rest)] : [])]})`;
    const name = conversion.instanceFromMixins;
    const from = options.entries.get('extends') ?? options.entries.get('mixins');
    conversion.add('mixins', name ? statement`const ${name} = ${call}` : statement`${call}`, from);
  });
}

export interface Audience {
  /** No file takes a ref to the component. */
  isPrivate: boolean;
  /** `setup` says itself what a ref shows. */
  exposesItself: boolean;
  /** The template is that of a `<script setup>`, which finds the options' members on the instance. */
  isMixed: boolean;
  rawSetup?: () => string;
}

export class Sharing {
  private readonly listed?: string[];

  constructor(
    private readonly conversion: Conversion,
    private readonly audience: Audience,
  ) {
    const list = conversion.options.value('expose');
    if (!list) return;
    const names = list.type === 'ArrayExpression' ? list.elements.map(stringValue) : [undefined];
    if (audience.exposesItself || !names.every((name) => name !== undefined)) throw new NeedsRuntime();
    this.listed = names;
  }

  private get isClosed(): boolean {
    return this.audience.exposesItself || this.listed !== undefined;
  }

  /** Whether the members go on the instance through `useMembers`. */
  get usesMembers(): boolean {
    const { hasMixins, project, escapes } = this.conversion;
    return hasMixins || project.hasGlobalMixins || this.audience.isMixed || (escapes && this.isClosed);
  }

  /** Whether code elsewhere may read a member. */
  shows(name: string): boolean {
    const { escapes, project } = this.conversion;
    if (this.usesMembers || escapes) return true;
    if (this.isClosed) return Boolean(this.listed?.includes(name));
    return !this.audience.isPrivate || project.reached.includes(name) || project.reached.includes('*');
  }

  write(): void {
    const { conversion, audience } = this;
    const { members, unit, project } = conversion;
    const entries = [...members].flatMap(([name, { shown }]): Node[] =>
      shown && this.shows(name) ? [property(name, shown())] : [],
    );
    const data = members.get('$data')?.variable;
    const fields = [...members].filter(([name, { kind }]) => kind === 'data' && name !== '$data');
    const mayShowMore = this.shows('*') || (!this.isClosed && project.reached.length > 0);
    if (data && (fields.some(([name]) => this.shows(name)) || (conversion.unlisted === data && mayShowMore)))
      entries.unshift(spread(expr`${unit.runtime('toRefs')}(${data})`));
    if (audience.rawSetup && mayShowMore) entries.unshift(spread(id(audience.rawSetup())));
    if (
      this.shows('$data') &&
      (project.reached.includes('$data') || (conversion.hasMixins && (data || project.readsData)))
    ) {
      const refs = (): t.ObjectExpression => object(fields.map(([name, { shown }]) => property(name, shown!())));
      if (data || fields.length)
        entries.push(property('$data', data ? id(data) : expr`${unit.runtime('reactive')}(${refs()})`));
    }
    const from = conversion.options.entries.get('expose');
    if (this.usesMembers)
      conversion.add(
        'shown',
        statement`${unit.runtime('useMembers')}(${entries.length ? [expr`() => ${object(entries)}`] : []})`,
        from,
      );
    else if (entries.length) conversion.add('shown', statement`defineExpose(${object(entries)})`, from);
  }
}
