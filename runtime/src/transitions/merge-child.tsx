import { cloneElement, Fragment, isValidElement, useCallback, type ReactElement, type ReactNode, type Ref } from 'react';

type Props = Record<string, unknown>;

/** The one element that takes the transition. Text, or several children, get a span to stand for them. */
export function asElement(children: ReactNode): ReactElement<Props> {
  if (isValidElement<Props>(children) && children.type !== Fragment) return children;
  return <span className="vs-text">{children}</span>;
}

/** Classes and styles add up, handlers all run, and of any other prop the last one stays. */
export function mergeOnto(child: ReactElement<Props>, ...layers: Props[]): ReactElement {
  const merged = { ...child.props };
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    if (value !== undefined) merged[name] = merge(name, merged[name], value);
  }
  const { children, ...props } = merged;
  return cloneElement(child, props);
}

function merge(name: string, earlier: unknown, later: unknown): unknown {
  if (!earlier) return later;
  if (name === 'className') return `${earlier} ${later || ''}`;
  if (name === 'style') return { ...earlier, ...(later as object) };
  if (!/^on[A-Z]/.test(name) || typeof earlier !== 'function' || typeof later !== 'function') return later;
  return (...args: unknown[]) => {
    earlier(...args);
    later(...args);
  };
}

export function useMergedRef<T>(own: Ref<T>, given?: Ref<T>, childs?: Ref<T>): Ref<T> {
  return useCallback(
    (element: T) => {
      const cleanUps = [own, given, childs].map((ref) => attach(ref, element));
      return () => cleanUps.forEach((cleanUp) => cleanUp());
    },
    [own, given, childs],
  );
}

function attach<T>(ref: Ref<T> | undefined, element: T): () => void {
  const set = (value: T | null): unknown => (typeof ref === 'function' ? ref(value) : ref && (ref.current = value));
  const result = set(element);
  return typeof result === 'function' ? () => result() : () => void set(null);
}
