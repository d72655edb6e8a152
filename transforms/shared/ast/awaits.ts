import { isFunction } from './match';
import { walk, type Node } from './nodes';

/** Whether code waits by itself, and not only inside its functions. */
export function awaitsAtTopLevel(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    return !isFunction(node);
  });
  return found;
}
