// The download of one async component, shared by all its instances.
import { shallowRef } from '@vue/reactivity';
import type { ElementType } from 'react';

export type RetryDecision = (error: Error, retry: () => void, fail: () => void, attempts: number) => unknown;

export class ComponentRequest {
  readonly result = shallowRef<ElementType>();
  private pending?: Promise<void>;
  private attempts = 1;

  constructor(
    private readonly loader: () => PromiseLike<unknown>,
    private readonly onError?: RetryDecision,
  ) {}

  load(): Promise<void> {
    if (this.pending) return this.pending;
    const isStale = (): boolean => this.pending !== undefined && this.pending !== request;
    const request: Promise<void> = this.download().then(
      (loaded) => (isStale() ? this.pending : void (this.result.value = componentIn(loaded))),
      (error) => {
        if (!isStale()) this.forget();
        throw error;
      },
    );
    return (this.pending = request);
  }

  /** The next instance starts again. */
  forget(): void {
    this.pending = undefined;
  }

  private async download(): Promise<unknown> {
    for (; ; this.attempts++) {
      try {
        return await this.loader();
      } catch (reason) {
        const error = reason instanceof Error ? reason : new Error(String(reason));
        const { onError, attempts } = this;
        if (!onError) throw error;
        await new Promise<void>((retry, fail) =>
          onError(
            error,
            () => retry(),
            () => fail(error),
            attempts,
          ),
        );
      }
    }
  }
}

function componentIn(loaded: unknown): ElementType {
  const component = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
  if (typeof component === 'function' || (component && typeof component === 'object')) return component as ElementType;
  throw new Error(`The loader of an async component gave ${String(component)}, which is not a component.`);
}

/** KeepAlive goes by the name of the component that has been loaded. */
export const requests = new WeakMap<object, ComponentRequest>();
