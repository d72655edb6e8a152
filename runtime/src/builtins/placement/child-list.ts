// React inserts and removes nodes at once. A leaving element must stay for a while, and a cached view must be out of
// the document though React still counts it among its siblings. So the parent of such nodes has its three child-list
// methods overridden, on that one element, and each node's keeper decides what really happens.
import { isBeingRemoved } from '../../dom/react-internals';

export interface Keeper {
  /** What holds the node's place among its siblings: itself, or a stand-in. */
  readonly placeholder: Node;
  /** Moves a keeper that stands for several nodes. */
  move?(put: (node: Node) => void): void;
  moved?(): void;
  remove(): void;
}

export const keepers = new WeakMap<Node, Keeper>();
const watched = new WeakSet<Node>();

/** Decides on a node that has no keeper yet, and calls `put` with whatever is to take its place. */
export type Admit = (node: Node, put: (placeholder: Node) => void) => void;

export function watchChildList(parent: Node, admit: Admit): void {
  if (watched.has(parent)) return;
  watched.add(parent);
  const insertNow = parent.insertBefore.bind(parent);
  const removeNow = parent.removeChild.bind(parent);

  parent.insertBefore = (node, next) => {
    const put = (placeholder: Node): void =>
      void insertNow(placeholder, next && (keepers.get(next)?.placeholder ?? next));
    const keeper = keepers.get(node);
    if (keeper?.move) keeper.move(put);
    else if (keeper) put(keeper.placeholder);
    else admit(node, put);
    keeper?.moved?.();
    return node;
  };
  // An override that is there already goes through `insertBefore` too.
  if (!Object.hasOwn(parent, 'appendChild')) parent.appendChild = (node) => parent.insertBefore(node, null);
  parent.removeChild = (node) => {
    const keeper = keepers.get(node);
    // Other code, such as a drag-and-drop library, takes a node out only to put it back.
    if (keeper && isBeingRemoved(node)) keeper.remove();
    else removeNow(node);
    return node;
  };
}
