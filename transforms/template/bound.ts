import { findDirectives, type Directive } from '../shared/directives';
import { tagOf } from '../shared/jsx';
import type { Unit } from '../shared/unit';

/** For each element that has any, its static and bound attributes of one name. What a `<slot>` is given is data. */
export function boundByElement(unit: Unit, name: string): Directive[][] {
  const groups = new Map<object, Directive[]>();
  for (const directive of findDirectives(unit, 'bind')) {
    if (directive.arg !== name || !directive.value || tagOf(directive.element) === 'slot') continue;
    groups.set(directive.element, [...(groups.get(directive.element) ?? []), directive]);
  }
  return [...groups.values()];
}
