import type { DebuggerEvent, ReactiveEffect } from '@vue/reactivity';
import { active } from './instance';

type DebugHook = (event: DebuggerEvent) => void;

function chain(effect: ReactiveEffect | undefined, name: 'onTrack' | 'onTrigger', hook: DebugHook) {
  if (!effect) return;
  const earlier = effect[name];
  effect[name] = (event) => {
    earlier?.(event);
    hook(event);
  };
}

/** In development, reports each value that the component's render reads. */
export const onRenderTracked = (hook: DebugHook): void => chain(active.setup?.view.effect, 'onTrack', hook);

/** In development, reports each write that makes the component render again. */
export const onRenderTriggered = (hook: DebugHook): void => chain(active.setup?.view.effect, 'onTrigger', hook);
