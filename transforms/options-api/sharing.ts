// What crosses the component's edge: its mixins, and the members that mixins, parents and helpers may read.
//   mixins: [paging]   →   const { page } = useInherited(paging) … useMembers(() => ({ items, turned }))
import type * as t from '@babel/types';
import { expr, id, object, property, statement } from '../shared/ast/build';
import { isCall, stringValue, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { vueCallName } from '../shared/imports';
import type { Conversion } from './conversion';
import { Heir } from './inheritance/heir';
import { helperCallOf } from './map-helpers';
import { NeedsRuntime, type Spread } from './options';

const spread = (argument: Node): Node => ({ type: 'SpreadElement', argument }) as Node;

/** A mixin that is written or made in place is one for all instances, so it moves to the module. */
function named(conversion: Conversion, source: Node): Node {
  const value = withoutCasts(source);
  if (!isCall(value) && value.type !== 'ObjectExpression') return source;
  const maker = isCall(value) && !vueCallName(value) && value.callee.type === 'Identifier' ? value.callee.name : '';
  const name = conversion.unique(maker ? `${maker.replace(/Mixin$/, '')}Mixin` : 'mixin', 'ownMixin');
  conversion.hoisted.push({ node: statement`const ${name} = ${source}`, from: source });
  return id(name);
}

/** `spreads` are those that no map helper explained. */
export function planMixins(conversion: Conversion, spreads: Spread[], isMixed: boolean): void {
  const { options, unit } = conversion;
  const [base, list] = [options.value('extends'), options.value('mixins')];
  const listed = list?.type === 'ArrayExpression' ? (list.elements as Node[]) : list ? [spread(list)] : [];
  conversion.hasMixins = Boolean(base) || listed.length + spreads.length + options.borrowed.length > 0;
  if (!conversion.hasMixins) return;
  // A store's helper is meant to be called so. Anything else is the project's own code, which still has `this`.
  const [foreign] = [
    ...spreads.map(({ source }) => source).filter((source) => !helperCallOf(source)),
    ...options.borrowed,
  ];
  if (foreign) conversion.kept.set(foreign, 'These options are made elsewhere, so they run as a mixin.');
  const runsEarly = isMixed || options.value('setup') || options.value('beforeCreate');
  if (base || listed.length)
    conversion.heir = new Heir(conversion, !runsEarly && !spreads.length && !options.borrowed.length);
  conversion.lastSteps.push(() => {
    const tables = [...new Set(spreads.map(({ option }) => option))].map((name) => {
      const parts = spreads.filter(({ option }) => option === name).map(({ source }) => source);
      return property(name, parts.length > 1 ? object(parts.map(spread)) : parts[0]);
    });
    const sources = [...(base ? [base] : []), ...listed].map((source) => named(conversion, source));
    const rest = [...tables, ...options.borrowed];
    const { heir, mergesLate } = conversion;
    const call = expr`${unit.runtime(mergesLate ? 'useMixins' : 'useInherited')}(${[...sources, ...(rest.length ? [object(rest)] : [])]})`;
    const name = mergesLate ? conversion.instanceFromMixins : heir!.pattern();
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
    if (audience.exposesItself || !names.every((name) => name !== undefined))
      throw new NeedsRuntime('`expose` is not one list of names');
    this.listed = names;
  }

  private get isClosed(): boolean {
    return this.audience.exposesItself || this.listed !== undefined;
  }

  /** Whether all members go on the instance through `useMembers`. */
  private get sharesAll(): boolean {
    const { mergesLate, project, escapes } = this.conversion;
    return mergesLate || project.hasGlobalMixins || this.audience.isMixed || (escapes && this.isClosed);
  }

  /** Whether inherited `created` hooks may be waiting. */
  get inheritsCreated(): boolean {
    return this.sharesAll || Boolean(this.conversion.heir?.has('created'));
  }

  /** `useCreated` also starts the mixins' watchers, but only after the component's own. */
  private needsUseMembers(hasEntries: boolean): boolean {
    const { heir, members, options, project } = this.conversion;
    if (!heir?.isDirect) return this.sharesAll;
    const isRead = (name: string): boolean => this.isOwn(name) && heir.needs(name);
    if (hasEntries && (this.sharesAll || [...members].some(([name, { kind }]) => kind !== 'prop' && isRead(name))))
      return true;
    const startsLater =
      (this.inheritsCreated || options.fn('created')) && !options.value('watch') && !options.value('provide');
    return (heir.has('watch', 'provide') || project.hasGlobalMixins) && !startsLater;
  }

  private isOwn(name: string): boolean {
    return !this.conversion.heir?.inherits(name);
  }

  /** Whether code elsewhere may read a member. */
  shows(name: string): boolean {
    const { escapes, project, heir } = this.conversion;
    if (this.sharesAll || escapes || heir?.needs(name)) return true;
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
    const fields = [...members].filter(([name, { kind }]) => kind === 'data' && name !== '$data' && this.isOwn(name));
    const mayShowMore = this.shows('*') || (!this.isClosed && project.reached.length > 0);
    if (data && (fields.some(([name]) => this.shows(name)) || (conversion.unlisted === data && mayShowMore)))
      entries.unshift(spread(expr`${unit.runtime('toRefs')}(${data})`));
    if (audience.rawSetup && mayShowMore) entries.unshift(spread(id(audience.rawSetup())));
    if (
      this.shows('$data') &&
      (project.reached.includes('$data') || (conversion.mergesLate && (data || project.readsData)))
    ) {
      const refs = (): t.ObjectExpression => object(fields.map(([name, { shown }]) => property(name, shown!())));
      if (data || fields.length)
        entries.push(property('$data', data ? id(data) : expr`${unit.runtime('reactive')}(${refs()})`));
    }
    const from = conversion.options.entries.get('expose');
    if (this.needsUseMembers(entries.length > 0))
      conversion.add(
        'shown',
        statement`${unit.runtime('useMembers')}(${entries.length ? [expr`() => ${object(entries)}`] : []})`,
        from,
      );
    else if (entries.length) conversion.add('shown', statement`defineExpose(${object(entries)})`, from);
  }
}
