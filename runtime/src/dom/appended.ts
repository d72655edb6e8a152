import { fiberOf } from './react-internals';

const ordered = new WeakSet<Element>();

/** Vue holds a place for content that comes later. So what a directive appends, such as a mask, stays after it. */
export function keepAppendedLast(element: Element): void {
  if (ordered.has(element)) return;
  ordered.add(element);
  let appended: Node[] = [];
  element.appendChild = (node) => {
    appended = appended.filter((other) => other !== node && other.parentNode === element);
    if (fiberOf(node)) return element.insertBefore(node, appended[0] ?? null);
    appended.push(node);
    return element.insertBefore(node, null);
  };
}
