export { defineAsyncComponent } from './async/define-async-component';
export type { AsyncComponentLoader, AsyncComponentOptions } from './async/define-async-component';
export { useAsyncSetup } from './async/use-async-setup';
export { KeepAlive, type KeepAliveProps } from './branches/KeepAlive';
export { Suspense, type SuspenseProps } from './branches/Suspense';
export { Teleport, type TeleportProps } from './teleport/Teleport';
export type { TransitionGroupProps, TransitionProps } from './transition/props';
export { Transition } from './transition/Transition';
export { TransitionGroup } from './transition/TransitionGroup';
