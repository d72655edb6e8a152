import {
  cloneElement,
  Fragment,
  isValidElement,
  useCallback,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';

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
  // Passed again, a static list of children would be taken for one that needs keys.
  delete merged.children;
  return cloneElement(child, merged);
}

function merge(name: string, earlier: unknown, later: unknown): unknown {
  if (!earlier) return later;
  if (name === 'className') return `${earlier} ${later || ''}`;
  if (name === 'style') return mergeStyles(earlier as Props, later as Props);
  if (!/^on[A-Z]/.test(name) || typeof earlier !== 'function' || typeof later !== 'function') return later;
  return (...args: unknown[]) => {
    earlier(...args);
    later(...args);
  };
}

/** An option that was left out keeps the child's value, and presets inside one another all move. */
function mergeStyles(earlier: Props, later: Props | null): Props {
  const merged = { ...earlier };
  for (const [name, value] of Object.entries(later ?? {})) {
    if (value !== undefined)
      merged[name] = name === '--vs-properties' && merged[name] ? `${merged[name]},${value}` : value;
  }
  return merged;
}

export function useMergedRef<T>(own: Ref<T>, given?: Ref<T>, ofChild?: Ref<T>): Ref<T> {
  return useCallback(
    (element: T) => {
      const cleanUps = [own, given, ofChild].map((ref) => attach(ref, element));
      return () => cleanUps.forEach((cleanUp) => cleanUp());
    },
    [own, given, ofChild],
  );
}

function attach<T>(ref: Ref<T> | undefined, element: T): () => void {
  const set = (value: T | null): unknown => (typeof ref === 'function' ? ref(value) : ref && (ref.current = value));
  const result = set(element);
  return typeof result === 'function' ? () => result() : () => void set(null);
}
