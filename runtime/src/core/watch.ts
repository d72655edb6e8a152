import {
  watch as baseWatch,
  type DebuggerOptions,
  type OnCleanup,
  type ReactiveMarker,
  type WatchCallback,
  type WatchEffect,
  type WatchHandle,
  type WatchOptions as BaseOptions,
  type WatchSource,
} from '@vue/reactivity';
import { startRelay } from '../dom/relay';
import { callGuarded } from './errors';
import { active } from './instance';
import { queueEffect, queueJob, type Job } from './scheduler';
import type { AnyFunction, Loose } from './types';

export interface WatchEffectOptions extends DebuggerOptions {
  flush?: 'pre' | 'post' | 'sync';
}

export interface WatchOptions<Immediate = boolean> extends WatchEffectOptions {
  immediate?: Immediate;
  deep?: boolean | number;
  once?: boolean;
}

export type MultiWatchSources = (WatchSource<unknown> | object)[];

type Previous<T, Immediate> = Immediate extends true ? T | undefined : T;
type Values<Sources, Immediate> = {
  [K in keyof Sources]: Previous<Sources[K] extends WatchSource<infer V> ? V : Sources[K], Immediate>;
};

export interface Watch {
  <T, Immediate extends Readonly<boolean> = false>(
    source: WatchSource<T>,
    callback: WatchCallback<T, Previous<T, Immediate>>,
    options?: WatchOptions<Immediate>,
  ): WatchHandle;
  <T extends Readonly<MultiWatchSources>, Immediate extends Readonly<boolean> = false>(
    sources: readonly [...T] | T,
    callback: [T] extends [ReactiveMarker]
      ? WatchCallback<T, Previous<T, Immediate>>
      : (values: Values<T, false>, previous: Values<T, Immediate>, onCleanup: OnCleanup) => unknown,
    options?: WatchOptions<Immediate>,
  ): WatchHandle;
  <T extends object, Immediate extends Readonly<boolean> = false>(
    source: T,
    callback: WatchCallback<T, Previous<T, Immediate>>,
    options?: WatchOptions<Immediate>,
  ): WatchHandle;
}

// By the codes that `@vue/reactivity` passes to `call`.
const ERROR_PLACES: Record<number, string> = {
  2: 'watcher getter',
  3: 'watcher callback',
  4: 'watcher cleanup function',
};

function startWatcher(source: Loose, callback: WatchCallback | null, options: WatchOptions = {}): WatchHandle {
  startRelay();
  const instance = active.setup;
  const { flush } = options;
  let job: Job | undefined;

  function scheduler(run: () => void, isFirstRun: boolean) {
    if (isFirstRun) return flush === 'post' ? afterCommit(run) : run();
    if (flush === 'sync' && !instance?.isStalled) return run();
    if (flush === 'post') return afterCommit(run);
    job ??= { phase: 0, instance, run };
    if (instance) (instance.dueWatchers ??= new Set()).add(job);
    if (!instance || instance.isCommitted) queueJob(job);
  }

  function afterCommit(run: () => void) {
    if (!instance || instance.isCommitted) queueEffect(instance, run);
    else (instance.heldEffects ??= new Set()).add(run);
  }

  const call = (fn: AnyFunction | AnyFunction[], code: number, args?: unknown[]) =>
    [fn].flat().map((one) => callGuarded(one, instance, ERROR_PLACES[code], args))[0];

  return baseWatch(source, callback, { ...options, scheduler, call } as BaseOptions);
}

export const watch: Watch = startWatcher as Loose;

export function watchEffect(effect: WatchEffect, options?: WatchEffectOptions): WatchHandle {
  return startWatcher(effect, null, options);
}

export function watchPostEffect(effect: WatchEffect, options?: DebuggerOptions): WatchHandle {
  return startWatcher(effect, null, { ...options, flush: 'post' });
}

export function watchSyncEffect(effect: WatchEffect, options?: DebuggerOptions): WatchHandle {
  return startWatcher(effect, null, { ...options, flush: 'sync' });
}
