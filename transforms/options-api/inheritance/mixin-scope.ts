// What `this` means inside a mixin's composable, which has a context where a component has macros.
import type * as t from '@babel/types';
import { expr, id, member } from '../../shared/ast/build';
import { insertBefore, withBlankLine } from '../../shared/ast/edit';
import { isFunction } from '../../shared/ast/match';
import { closest, type Node } from '../../shared/ast/nodes';
import { statementIn } from '../../shared/component';
import type { Conversion } from '../conversion';
import type { Verdict } from './verdicts';

const CONTEXT = ['props', 'attrs', 'slots', 'emit', 'instance', 'watch', 'provide', 'onCreated'] as const;
type Part = (typeof CONTEXT)[number];

export class MixinScope {
  private readonly taken = new Map<Part, string>();

  constructor(
    private readonly conversion: Conversion,
    private readonly verdict: Verdict,
  ) {}

  take(part: Part): t.Identifier {
    const { conversion, taken } = this;
    // No member is given the name of a helper, so these may hide the module's import of it.
    const isHelper = /^(watch|provide)$/.test(part) && !conversion.mentions(part);
    if (!taken.has(part)) taken.set(part, isHelper ? part : conversion.uniqueInside(part));
    return id(taken.get(part)!);
  }

  isOverridden(name: string): boolean {
    return this.verdict.overridden.includes(name) || this.verdict.overridden.includes('*');
  }

  /** The code for `this.name`, unless it is the same as in a component. */
  read(name: string): Node | undefined {
    const { conversion } = this;
    const own = conversion.members.get(name);
    if (own?.kind === 'prop' || this.verdict.props.includes(name)) return member(this.take('props'), name);
    if (own && !this.isOverridden(name)) return own.read();
    const shared = (): Node => member(this.take('instance'), name);
    if (own) {
      const type = conversion.unit.typescript && own.variable && own.kind !== 'inject';
      return type ? expr`(${shared()} as typeof ${own.variable}${own.isRef ? '.value' : ''})` : shared();
    }
    if (/^\$(props|attrs|slots|emit)$/.test(name)) return this.take(name.slice(1) as Part);
    // `router` declares these in the outermost function.
    const isOutermost = !closest(conversion.root, isFunction);
    return name === '$nextTick' || (isOutermost && /^\$router?$/.test(name)) ? undefined : shared();
  }

  parameter(): string {
    const entries = CONTEXT.flatMap((part) => {
      const name = this.taken.get(part);
      return name ? (name === part ? name : `${part}: ${name}`) : [];
    });
    return entries.length ? `{ ${entries.join(', ')} }` : '';
  }

  /** Puts what all instances share, and comments that found no line, above the mixin. */
  placeAbove(call: Node, comments: string[]): void {
    const { unit, hoisted } = this.conversion;
    const block = closest(call, ({ type }) => type === 'BlockStatement') ?? unit.program;
    const home = statementIn(block, call);
    if (comments.length) home.notes = [...(home.notes ?? []), ...comments];
    if (hoisted.length) insertBefore(withBlankLine(home), ...hoisted.map(({ node }) => withBlankLine(node)));
  }
}
