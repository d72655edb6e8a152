import { EffectScope, pauseTracking, resetTracking } from '@vue/reactivity';
import { createContext, type FragmentInstance, type Ref } from 'react';
import type { AppContext } from '../component/app';
import type { PropRules } from '../component/prop-rules';
import type { AppliedOptions } from '../options/applied-options';
import { foreign } from './foreign';
import type { Job } from './scheduler';
import type { AnyFunction, Data, Loose } from './types';
import type { View } from './view';

export type HookName =
  | 'beforeMount'
  | 'mounted'
  | 'beforeUpdate'
  | 'updated'
  | 'beforeUnmount'
  | 'unmounted'
  | 'activated'
  | 'deactivated'
  | 'errorCaptured';

export interface ObserverOptions {
  name?: string;
  /** Name these through `declared`, which turns them into `rules`. */
  props?: never;
  emits?: never;
  rules?: PropRules;
  inheritAttrs?: boolean;
  /** The Options API object that the component runs, for components that extend it. */
  options?: Data;
  /** The function that `observer` was given. */
  body?: AnyFunction;
  beforeRouteEnter?: (
    to: Loose,
    from: Loose,
    next: (result?: ((instance: Loose) => unknown) | Data | string | boolean) => void,
  ) => unknown;
  [custom: string]: unknown;
}

let nextUid = 0;

/** What lasts of a component from one render to the next. */
export class Instance {
  /** Always greater than the parent's, so sorting by it puts parents first. */
  readonly uid = nextUid++;
  readonly scope = new EffectScope(true);
  readonly root: Instance;
  /** Committed children, in the order of their mounting. */
  readonly children = new Set<Instance>();
  readonly hooks: Partial<Record<HookName, AnyFunction[]>> = {};
  /** The results of `useSetup`, in the order of the calls. */
  readonly cells: (() => unknown)[] = [];
  cursor = 0;
  /** The parent's own object until this instance provides something, then one that inherits from it. */
  provides: Record<PropertyKey, unknown>;
  view!: View;

  /** The props as React last passed them. */
  given: Data = {};
  /** One shallow-reactive object for life. */
  props: Data = {};
  rules?: PropRules;
  exposed?: Data;
  /** What options put on `this`. */
  members?: Data;
  options?: AppliedOptions;
  /** What the `setup` of an options object returned. */
  setupState?: Data;
  refs?: Data;
  /** Some of `props` may have to fall through. */
  hasAttributes = false;
  trackRoot?: false | Ref<FragmentInstance>;
  /** Finds the first element that the component shows. */
  findElement?: () => Element | undefined;

  /** `pre` watchers that are due. They run before the next render at the latest, but never before the first commit. */
  dueWatchers?: Set<Job>;
  /** `post` watchers that came due before the first commit. */
  heldEffects?: Set<() => void>;
  /** While this is set, commits do not count as mounting. */
  awaitingSetup = false;
  /** Receives the work that follows a commit, in place of the post queue. Inherited. */
  postGate?: (job: () => void) => void;
  isCommitted = false;
  /** The first render ended without a commit, and React may have thrown it away. */
  isStalled = false;
  isMounted = false;
  isUnmounted = false;
  /** Set once unmounting begins: the children that go with this instance. */
  leaving?: Instance[];

  constructor(
    /** Mixins replace it with a copy that has their options too. */
    public type: ObserverOptions,
    readonly parent: Instance | null,
    readonly app: AppContext | null,
  ) {
    this.root = parent?.root ?? this;
    this.provides = parent?.provides ?? app?.provides ?? Object.create(null);
    this.rules = type.rules;
    this.postGate = parent?.postGate;
  }
}

export const ParentContext = /* @__PURE__ */ createContext<Instance | null>(null);
export const RootContext = /* @__PURE__ */ createContext<AppContext | null>(null);

/** `setup` is the instance whose set-up code or hook is running, `render` the one whose render is. */
export const active: { setup: Instance | null; render: Instance | null } = { setup: null, render: null };

export const currentInstance = (): Instance | null => active.setup ?? active.render;

/** Makes an instance current, as during its set-up, and returns the way back. */
export function enterInstance(instance: Instance): () => void {
  const outer = active.setup;
  // Vue's own `withAsyncContext` rests on this pair, which its declarations leave out.
  const scope = instance.scope as EffectScope & { on(): void; off(): void };
  const leaveVue = foreign.enter?.(instance);
  active.setup = instance;
  scope.on();
  return () => {
    scope.off();
    leaveVue?.();
    active.setup = outer;
  };
}

/** Runs set-up code: the instance owns its effects, and what it reads is not tracked. */
export function runInInstance<T>(instance: Instance, run: () => T): T {
  const leave = enterInstance(instance);
  pauseTracking();
  try {
    return run();
  } finally {
    resetTracking();
    leave();
  }
}
