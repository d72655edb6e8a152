// The type of the prop that carries a slot.
import { tsType } from './ast/build';
import { standFor } from './ast/edit';
import type { Node } from './ast/nodes';
import type { Component } from './component';
import { slotPropName } from './names';
import { declareProp, optionalMember } from './props';
import { Kind, type Shape } from './shapes/shape';
import type { Unit } from './unit';

const TYPE_NAMES: Record<number, string> = {
  [Kind.string]: 'string',
  [Kind.number]: 'number',
  [Kind.boolean]: 'boolean',
};

/** As much of a slot scope member's type as its shape can tell. */
export const typeNameOf = ({ kinds }: Shape): string => TYPE_NAMES[kinds] ?? 'any';

/** A slot without a fixed name is one of `slots`. `written` is its member in `defineSlots`, whose comments it takes. */
export function declareSlot(
  unit: Unit,
  component: Component,
  name: string | undefined,
  scopeType: () => Node | undefined,
  written?: Node,
): void {
  const prop = slotPropName(name ?? '') ?? 'slots';
  declareProp(unit, component, prop, () => {
    const node = unit.react('ReactNode', { type: true });
    const scope = prop === 'slots' ? undefined : scopeType();
    const render = scope ? tsType`(scope: ${scope}) => ${node}` : tsType`() => ${node}`;
    const type =
      prop === 'slots'
        ? tsType`Record<string, ((scope: any) => ${node}) | undefined>`
        : prop !== 'children'
          ? render
          : scope
            ? tsType`${node} | ${render}`
            : tsType`${node}`;
    return written ? standFor(optionalMember(prop, type), written) : optionalMember(prop, type);
  });
}
