import { markRaw, onScopeDispose, shallowReactive } from '@vue/reactivity';
import { createElement, useLayoutEffect, type ReactNode } from 'react';
import { toComponent, type Component } from '../../component/define-component';
import { isSlotProp } from '../../component/names';
import { handleError } from '../../core/errors';
import { inject } from '../../core/inject';
import { active, type Instance } from '../../core/instance';
import { observer, type ExtraProps } from '../../core/observer';
import { queueEffect } from '../../core/scheduler';
import { useSetup } from '../../core/setup';
import type { Data } from '../../core/types';
import { branchStates, instancesToNotify, notify } from '../branches/activation';
import { waitKey } from '../branches/wait';
import { ComponentRequest, requests, type RetryDecision } from './request';
import { holdSuspense } from './use-async-setup';

export type AsyncComponentLoader<T = Component> = () => PromiseLike<T | { default: T }>;

export interface AsyncComponentOptions<T = Component> {
  loader: AsyncComponentLoader<T>;
  loadingComponent?: Component;
  /** Gets the error as its prop `error`. */
  errorComponent?: Component;
  /** Milliseconds before the loading component is shown; 200 by default. */
  delay?: number;
  /** Milliseconds after which loading counts as failed; no limit by default. */
  timeout?: number;
  /** With `false`, a Suspense around it does not wait for it. */
  suspensible?: boolean;
  onError?: RetryDecision;
}

type AsyncComponent<T> = (props: (T extends (props: infer P) => unknown ? P : unknown) & ExtraProps) => ReactNode;

interface LoaderProps {
  request: ComponentRequest;
  options: AsyncComponentOptions<unknown>;
  given: Data;
}

function startLoading(instance: Instance, { request, options }: LoaderProps) {
  const { delay = 200, timeout, suspensible = true, errorComponent } = options;
  const state = shallowReactive({ isLoaded: !!request.result.value, isSlow: false, error: undefined as unknown });
  if (state.isLoaded) return { state };

  function fail(error: unknown): void {
    if (!instance.scope.active) return;
    state.error = error;
    handleError(error, instance, 'async component loader', { isExpected: errorComponent !== undefined });
  }
  const loading = request.load().then(() => void (state.isLoaded = true), fail);
  if (suspensible && inject(waitKey)) return { state, release: holdSuspense(instance, loading) };

  function expire(): void {
    if (state.isLoaded || state.error) return;
    request.forget();
    fail(new Error(`The async component timed out after ${timeout} ms.`));
  }
  state.isSlow = !delay;
  const timers = [
    setTimeout(() => (state.isSlow = true), delay),
    timeout == null ? undefined : setTimeout(expire, timeout),
  ];
  onScopeDispose(() => timers.forEach(clearTimeout));
  return { state };
}

/** KeepAlive activated the view before there was anything in it. */
function activateLate(instance: Instance): void {
  const { isKept, isShown } = (instance.parent && branchStates.get(instance.parent)) ?? {};
  if (isKept && isShown) queueEffect(instance, () => notify(instancesToNotify(instance), 'activated'));
}

const Loader = /* @__PURE__ */ observer(
  (props: LoaderProps) => {
    const instance = active.render!;
    const { state, release } = useSetup(() => startLoading(instance, props));
    const { isLoaded, error } = state;
    const mustActivate = useSetup(() => ({ value: !isLoaded }));
    useLayoutEffect(() => {
      if (isLoaded && mustActivate.value) activateLate(instance);
      if (isLoaded) mustActivate.value = false;
      if (isLoaded || error) release?.();
    });

    const { request, options, given } = props;
    if (isLoaded) return createElement(toComponent(request.result.value), given);
    const { ref: _ref, ...rest } = given;
    if (error && options.errorComponent) {
      const attributes = Object.fromEntries(Object.entries(rest).filter(([key]) => !isSlotProp(key)));
      return createElement(toComponent(options.errorComponent), { ...attributes, error });
    }
    return options.loadingComponent && state.isSlow ? createElement(toComponent(options.loadingComponent), rest) : null;
  },
  { name: 'AsyncComponent' },
);

/** A component whose code is loaded when it is first shown. It needs no Suspense around it. */
export function defineAsyncComponent<T = Component>(
  source: AsyncComponentLoader<T> | AsyncComponentOptions<T>,
): AsyncComponent<T> {
  const options = typeof source === 'function' ? { loader: source } : source;
  const request = new ComponentRequest(options.loader, options.onError);
  const AsyncComponent = (given: Data): ReactNode => <Loader request={request} options={options} given={given} />;
  AsyncComponent.displayName = 'AsyncComponent';
  requests.set(AsyncComponent, request);
  return markRaw(AsyncComponent);
}
