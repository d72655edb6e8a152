// Vue's `render` wants a container to itself and takes no parent. The functions beneath it do neither, and Vue hands
// them to any node type that says it is a Teleport.
import { createVNode, render, type SuspenseBoundary, type VNode } from 'vue';
import type { Loose } from '../core/types';
import type { VueInstance } from './instances/current';

interface Renderer {
  p(
    previous: VNode | null,
    next: VNode,
    container: Node,
    anchor: Node | null,
    parent: VueInstance | null,
    suspense: SuspenseBoundary | null,
    namespace: string | undefined,
    scopeIds: string[] | null,
  ): void;
  um(vnode: VNode, parent: VueInstance, suspense: null, removes: boolean): void;
}

const probe = {
  __isTeleport: true,
  process: (_previous: unknown, next: VNode, ...rest: unknown[]) => next.props!.run(rest.at(-1)),
};

/** Runs code as part of a `render`, so that the hooks which it queues have run when this returns. */
export function insideRender(run: (renderer: Renderer) => void, container = document.createElement('div')): void {
  render(createVNode(probe as Loose, { run }), container);
}

let renderer: Renderer | undefined;
let home: HTMLDivElement | undefined;

export function vueRenderer(): Renderer {
  if (!renderer) flushVue();
  return renderer!;
}

/** A render that is not the first in its container runs all of Vue's pending watchers and hooks. */
export function flushVue(): void {
  insideRender((given) => (renderer = given), (home ??= document.createElement('div')));
}
