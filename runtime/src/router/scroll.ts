import { nextTick } from '../core/scheduler';
import type { RouteLocationNormalized } from './types';
import { pageScroll } from './web-history';

export interface SavedScrollPosition {
  left: number;
  top: number;
  behavior?: ScrollBehavior;
}

/** With `el`, `left` and `top` are the distance to keep from that element. */
export interface ScrollPosition extends ScrollToOptions {
  el?: string | Element;
}

export type RouterScrollBehavior = (
  to: RouteLocationNormalized,
  from: RouteLocationNormalized,
  savedPosition: SavedScrollPosition | null,
) => ScrollPosition | false | void | PromiseLike<ScrollPosition | false | void>;

function scrollToPosition({ el, ...options }: ScrollPosition): void {
  if (el === undefined) return window.scrollTo(options);
  const target = typeof el === 'string' ? findElement(el) : el;
  if (!target) return;
  const [box, page] = [target.getBoundingClientRect(), document.documentElement.getBoundingClientRect()];
  window.scrollTo({
    behavior: options.behavior,
    left: box.left - page.left - (options.left ?? 0),
    top: box.top - page.top - (options.top ?? 0),
  });
}

/** A hash such as `#1.2` names an id, yet is no valid selector. */
const findElement = (selector: string): Element | null =>
  selector.startsWith('#') ? document.getElementById(selector.slice(1)) : document.querySelector(selector);

/** Asks the app's `scrollBehavior` where to be after each navigation, and remembers where back and forward left. */
export class Scroller {
  private readonly saved = new Map<string, SavedScrollPosition>();

  constructor(private readonly options: { scrollBehavior?: RouterScrollBehavior }) {
    if (this.enabled) history.scrollRestoration = 'manual';
  }

  private get enabled(): boolean {
    return typeof window !== 'undefined' && this.options.scrollBehavior !== undefined;
  }

  /** The history has moved by `delta` already, and the page still shows `route`. */
  remember(route: RouteLocationNormalized, delta: number): void {
    if (this.enabled) this.saved.set(entryKey(route, delta), pageScroll());
  }

  recall(route: RouteLocationNormalized): SavedScrollPosition | null {
    if (!this.enabled) return null;
    const position = this.saved.get(entryKey(route, 0));
    this.saved.delete(entryKey(route, 0));
    return position ?? this.positionOfEntry();
  }

  /** Where the page was when the current entry was last left by a push or a reload. */
  positionOfEntry(): SavedScrollPosition | null {
    return (this.enabled && history.state?.scroll) || null;
  }

  async scroll(...args: Parameters<RouterScrollBehavior>): Promise<void> {
    if (!this.enabled) return;
    await nextTick();
    const position = await this.options.scrollBehavior!(...args);
    if (position) scrollToPosition(position);
  }
}

const entryKey = (route: RouteLocationNormalized, delta: number): string =>
  `${(history.state?.position ?? 0) - delta} ${route.fullPath}`;
