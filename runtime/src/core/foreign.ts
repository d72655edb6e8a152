import type { ReactElement } from 'react';
import type { AppContext } from '../component/app';
import type { Instance } from './instance';
import type { Loose } from './types';

/** The bridge adds the members of a Vue node. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ForeignNode {}

/** Where the core has to know of Vue itself. The bridge fills these in, so an app without it ships none of that. */
export const foreign: {
  /** Makes an instance current for Vue too, and returns the way back. */
  enter?(instance: Instance): () => void;
  runWithApp?<T>(app: AppContext, run: () => T): T;
  /** An id from Vue's own sequence. */
  id?(): string;
  /** The React component for one of Vue's. */
  component?(source: Loose): Loose;
  /** The element for a node that Vue's `h` made, and nothing for any other value. */
  element?(value: unknown): ReactElement | undefined;
  /** An element in a form that Vue can render as well. */
  node?(element: ReactElement): ReactElement;
  /** The results of `renderSlot`, which Vue's components expect to see as fragments. */
  outlets?: WeakSet<object>;
  /** The first element of the Vue tree whose place this element holds, or else itself. */
  shownFor?(element: Element): Element | undefined;
} = {};
