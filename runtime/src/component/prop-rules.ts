import { camelize, isOn } from '@vue/shared';
import type { ReactElement } from 'react';
import type { ObserverOptions } from '../core/instance';
import type { Data, Loose } from '../core/types';
import { withAttributes } from './attributes';
import { fold, isAlwaysInherited, isSlotProp } from './names';

/** `options` is the declaration that it applies. */
export type Resolver = ((props: Data) => unknown) & { options?: Data };

const IS_GLOBAL_ATTRIBUTE = /^((id|role|title|tabIndex|ref)$|(data|aria)-)/;

/** What a component has said about its props. The core knows only this shape, so an app that says nothing ships none of it. */
export class PropRules {
  constructor(
    /** Declared names by their folded spelling. Absent where the component has not listed them all. */
    readonly declared?: ReadonlyMap<string, string>,
    /** Listeners for declared events, folded. */
    readonly emitted: ReadonlySet<string> = new Set(),
    /** Give a prop its default or its Boolean value. They run in order, on the props so far. */
    readonly resolvers: ReadonlyMap<string, Resolver> = new Map(),
    /** The declared events, as they were written. */
    readonly events: readonly string[] = [],
    /** There are props beyond the list. Only what every element takes is then an attribute. */
    readonly isOpen = false,
  ) {}

  /** The declared prop that a key spells, if any. */
  nameFor(key: string): string | undefined {
    if (!this.declared) return undefined;
    if (key === 'className' && this.declared.has('class')) return 'class';
    // A listener for an undeclared event keeps its suffix, for the element that it falls through to.
    const base = isOn(key) && key.endsWith('Once') ? key.slice(0, -4) : key;
    return this.declared.get(fold(base)) ?? (this.isEmitted(base) ? base : this.mayBeProp(key) ? camelize(key) : key);
  }

  isDeclared(key: string): boolean {
    return this.declared?.get(fold(key)) === key || this.resolvers.has(key) || this.mayBeProp(key);
  }

  isEmitted(key: string): boolean {
    return this.emitted.has(fold(key));
  }

  private mayBeProp(key: string): boolean {
    return this.isOpen && !isOn(key) && !isSlotProp(key) && !isAlwaysInherited(key) && !IS_GLOBAL_ATTRIBUTE.test(key);
  }

  isAttribute(key: string): boolean {
    return !this.isDeclared(key) && !isSlotProp(key) && !this.isEmitted(key);
  }

  /** Spreading or listing `props` gives what it does in Vue: no attributes, listeners or slots. */
  isListed(key: string): boolean {
    return this.declared ? this.isDeclared(key) : !isAlwaysInherited(key);
  }

  fallsThrough(key: string): boolean {
    if (!this.declared) return this.isAttribute(key) && isAlwaysInherited(key);
    // The listener of a model stays with the component that has its prop.
    return this.isAttribute(key) && !(key.startsWith('onUpdate') && this.declared.has(fold(key.slice(8))));
  }

  complete(props: Data): void {
    this.resolvers.forEach((resolve, name) => (props[name] = resolve(props)));
    // `toRefs(props)` needs the keys of absent props too.
    for (const name of this.declared?.values() ?? []) if (!(name in props)) props[name] = undefined;
  }

  inherit(root: ReactElement, attributes: Data): ReactElement {
    return withAttributes(root, attributes);
  }
}

export const foldedListener = (event: string): string => fold(isOn(event) ? event : `on${event}`);

export interface Declaration {
  /** The names of its props. Given this, other attributes and undeclared listeners fall through to its root. */
  props?: readonly string[];
  /** The events that it emits, by Vue's name or the listener's. */
  emits?: readonly string[];
  /** The list is not complete, as when the type of the props comes from a package that is not installed. */
  hasOtherProps?: boolean;
  beforeRouteEnter?: ObserverOptions['beforeRouteEnter'];
  [option: string]: unknown;
}

/** Options for `observer` that name a component's props and events, and so tell them from attributes. */
export function declared<Source = unknown>({
  props,
  emits,
  hasOtherProps,
  ...options
}: Declaration & { options?: Source } & ThisType<Loose>): ObserverOptions & { options?: Source } {
  const names = props && new Map(props.map((name) => [fold(name), name]));
  const rules = new PropRules(names, new Set(emits?.map(foldedListener)), undefined, emits, hasOtherProps);
  return { ...options, rules } as Loose;
}
