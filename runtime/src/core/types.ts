import type { ReactElement } from 'react';

/** Vue's API is untyped in places, and code that relied on that has to go on compiling. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

export type Data = Record<string, Loose>;

export type AnyFunction = (...args: Loose[]) => Loose;

// A ref never looks inside these. Without this, the value of `ref<HTMLElement>()` would not be an `HTMLElement`.
declare module '@vue/reactivity' {
  interface RefUnwrapBailTypes {
    vueshiftBailTypes: Node | Window | ReactElement;
  }
}
