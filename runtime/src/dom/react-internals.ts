// The only private parts of React that the runtime reads: the props and the fiber that it keeps on each element.
// Where they are not found, callers fall back on React's own behaviour.
import { Instance } from '../core/instance';
import type { Data } from '../core/types';

interface Fiber {
  return: Fiber | null;
  alternate: Fiber | null;
  deletions: Fiber[] | null;
  memoizedProps: Data | null;
}

let suffix: string | undefined;

/** The name of the property in which React keeps an element's props, if it manages this element. */
export function propsKey(node: object): string | undefined {
  suffix ??= Object.keys(node)
    .find((key) => key.startsWith('__reactFiber$'))
    ?.slice(12);
  const key = `__reactProps${suffix}`;
  return key in node ? key : undefined;
}

export const reactProps = (node: object): Data | undefined => (node as Data)[propsKey(node)!];

export function fiberOf(node: object): Fiber | null {
  // A text node has a fiber and no props, so this is only to learn the suffix.
  propsKey(node);
  return (node as Data)[`__reactFiber${suffix}`] ?? null;
}

/** The instance of the nearest observer above an element. */
export function instanceAround(node: object): Instance | undefined {
  for (let fiber = fiberOf(node); fiber; fiber = fiber.return) {
    const value = fiber.memoizedProps?.value;
    if (value instanceof Instance) return value;
  }
}

/** Whether the commit under way removes this element. */
export function isBeingRemoved(node: object): boolean {
  for (let fiber = fiberOf(node); fiber?.return; fiber = fiber.return) {
    const removed = [fiber.return.deletions, fiber.return.alternate?.deletions].flat();
    if (removed.includes(fiber) || (fiber.alternate && removed.includes(fiber.alternate))) return true;
  }
  return false;
}
