// As in Vue, a component whose render fails shows nothing, and the rest of the page stays.
import { Component, createElement, type ReactNode } from 'react';
import { handleError } from './errors';
import type { Instance } from './instance';
import type { Loose } from './types';
import type { View } from './view';

/** An error that ended a component's set-up. It ends every later render at the same place, and is reported once. */
export class SetupFailure {
  isReported = false;
  constructor(readonly error: unknown) {}
}

/** React suspends by throwing: a promise, or an error of its own, numbered 460 or 542 in production. */
export function isSuspension(thrown: unknown): boolean {
  const { then, message } = Object(thrown);
  return !!then || /^Suspense Exception|^Minified React error #(460|542)/.test(message);
}

/** Throws the error on if there is a boundary to catch it. Without one, React would unmount the whole root. */
class BoundaryCheck extends Component<{ error: unknown }> {
  render() {
    for (let fiber = (this as Loose)._reactInternals; fiber; fiber = fiber.return) {
      if (fiber.type?.getDerivedStateFromError || fiber.stateNode?.componentDidCatch) throw this.props.error;
    }
    return null;
  }
}

const isCaptured = (instance: Instance | null | undefined): boolean =>
  !!instance && (!!instance.hooks.errorCaptured || isCaptured(instance.parent));

export function recover(thrown: unknown, view: View): ReactNode {
  const { instance } = view;
  const inSetup = thrown instanceof SetupFailure;
  const error = inSetup ? thrown.error : thrown;
  if (!(inSetup ? thrown.isReported : view.hasFailed)) {
    handleError(error, instance, inSetup ? 'setup function' : 'render function');
  }
  if (inSetup) thrown.isReported = true;
  view.hasFailed = true;
  return isCaptured(instance?.parent) ? null : createElement(BoundaryCheck, { error });
}
