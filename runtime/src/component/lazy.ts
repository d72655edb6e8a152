import { EffectScope } from '@vue/reactivity';
import { useContext, type ReactNode } from 'react';
import { ParentContext, type Instance } from '../core/instance';
import { useLifetime } from '../core/lifetime';
import type { Loose } from '../core/types';
import { useView, View } from '../core/view';

function createLifetime(instance: Instance | null) {
  const scope = new EffectScope(true);
  const stop = () => scope.stop();
  return { view: scope.run(() => new View(instance, 2))!, begin() {}, end: stop, abandon: stop };
}

/** Slot content that is evaluated only when it is shown, and again when what it reads changes. */
export function Lazy({ children }: { children?: (scope: Loose) => ReactNode }): ReactNode {
  const instance = useContext(ParentContext);
  const { view } = useLifetime(() => createLifetime(instance)).value;
  return useView(view, () => children?.({}), true);
}
