// The kinds of a value, from its types and from the flow of values.
import type { Node } from '../../shared/ast/nodes';
import { NULLISH, PRIMITIVE } from '../../shared/shapes/shape';
import type { Context } from './context';
import { Flow, type Path } from './flow';

export { ANY, isOpen, ITEM } from './flow';

/** The kinds of a value, or of what lies at a path in it. */
export function kindsOf(context: Context, node: Node | undefined, path: Path = []): number {
  const flow = new Flow(context);
  flow.of(node, path);
  // No kind at all is a list that is always empty, or a component that nobody renders.
  return flow.kinds || (path.length ? 0 : context.shapes.of(node).kinds);
}

export const isOnlyOf = (context: Context, node: Node | undefined, kinds: number, path?: Path): boolean =>
  (kindsOf(context, node, path) & ~kinds) === 0;

export const isPrimitive = (context: Context, node: Node | undefined, path?: Path): boolean =>
  isOnlyOf(context, node, PRIMITIVE, path);

/** The kinds of a value where it is truthy. */
export function truthyKindsOf(context: Context, node: Node, path: Path = []): number {
  const flow = new Flow(context, true);
  flow.of(node, path);
  return flow.kinds & ~NULLISH;
}
