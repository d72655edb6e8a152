// Classes that an element has for a while. React overwrites the whole attribute when `className` changes, so they
// are put back when that happens.

const held = new WeakMap<Element, { names: Set<string>; watcher: MutationObserver }>();

export const splitClasses = (classes: unknown): string[] => `${classes ?? ''}`.split(/\s+/).filter(Boolean);
export const passingClassesOf = (element: Element): string[] => [...(held.get(element)?.names ?? [])];

export function addClasses(element: Element, classes: string): void {
  if (!held.has(element)) held.set(element, startHolding(element));
  for (const name of splitClasses(classes)) held.get(element)!.names.add(name);
  element.classList.add(...splitClasses(classes));
}

export function removeClasses(element: Element, classes: string): void {
  const holding = held.get(element);
  if (!holding) return;
  for (const name of splitClasses(classes)) if (holding.names.delete(name)) element.classList.remove(name);
  if (holding.names.size > 0) return;
  holding.watcher.disconnect();
  held.delete(element);
}

function startHolding(element: Element): { names: Set<string>; watcher: MutationObserver } {
  const names = new Set<string>();
  const watcher = new MutationObserver(() => {
    for (const name of names) if (!element.classList.contains(name)) element.classList.add(name);
  });
  watcher.observe(element, { attributeFilter: ['class'] });
  return { names, watcher };
}
