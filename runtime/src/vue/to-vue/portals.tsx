// React content in a Vue tree is a portal of the React component that shows that tree, so React's context reaches it.
import { createElement, useLayoutEffect, useReducer, type ReactNode, type ReactPortal } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SCAFFOLD_TAG } from '../../builtins/placement/fibers';
import { RootContext, type Instance } from '../../core/instance';
import { fenceListeners } from './events';

const pending = new Set<Portals>();
let nowhere: DocumentFragment | undefined;

export class Portals {
  private readonly entries = new Map<object, ReactPortal>();
  notify?: () => void;
  /** Called once, after the next commit. */
  onCommit?: () => void;

  get isPending(): boolean {
    return pending.has(this);
  }

  committed(): void {
    const { onCommit } = this;
    this.onCommit = undefined;
    onCommit?.();
  }

  set(owner: object, portal?: ReactPortal): void {
    if (portal) this.entries.set(owner, portal);
    else this.entries.delete(owner);
    pending.add(this);
  }

  render(): ReactNode {
    if (!this.entries.size) return null;
    nowhere ??= Object.assign(document.createDocumentFragment(), { addEventListener() {} });
    return createPortal(createElement(SCAFFOLD_TAG, fenceListeners(), [...this.entries.values()]), nowhere);
  }
}

export const hasPendingPortals = (): boolean => pending.size > 0;

/** Asks React for a render. From a layout effect, that follows before the browser paints. */
export function notifyPortals(): void {
  for (const portals of pending) if (pending.delete(portals)) portals.notify?.();
}

export function commitPortals(): void {
  while (pending.size) flushSync(notifyPortals);
}

export function PortalList({ portals }: { portals: Portals }): ReactNode {
  const notify = useReducer((count: number) => count + 1, 0)[1];
  useLayoutEffect(() => void (portals.notify = notify), [portals, notify]);
  useLayoutEffect(() => portals.committed());
  return portals.render();
}

/** By the instance of a Vue tree in React, or by the app where there is no React above. */
export const portalsOf = new WeakMap<object, Portals>();

export function portalsAround(instance: Instance): Portals {
  for (let above = instance.parent; above; above = above.parent) {
    if (portalsOf.has(above)) return portalsOf.get(above)!;
  }
  const app = instance.app!;
  if (!portalsOf.has(app)) {
    const portals = new Portals();
    const root = createRoot(document.createElement('div'));
    portals.notify = () => root.render(<RootContext value={app}>{portals.render()}</RootContext>);
    portalsOf.set(app, portals);
  }
  return portalsOf.get(app)!;
}
