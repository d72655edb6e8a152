// The functions in this folder are sent to the browser as text, so each one uses nothing from outside its own body.

export type Facts = Record<string, string>;

/** One shown element, or with the path `page` the page as a whole. */
export interface Observation {
  /** Its place among the shown elements: `body/div0/p2`. */
  path: string;
  /** How a person would name it: `button.primary "Save"`. */
  label: string;
  facts: Facts;
}

export interface Control {
  label: string;
  path: string;
  use: 'click' | 'dblclick' | 'type' | 'fill' | 'select';
  value?: string;
  /** Where a link leads. */
  href?: string;
  /** Nothing covers it. */
  isReachable: boolean;
}

export interface ShownElement {
  element: Element;
  path: string;
  style: CSSStyleDeclaration;
  /** Its shown children and its runs of text, in order. */
  content: (Element | string)[];
}

/** What the page's own scripts were given before they ran. */
export interface Probe {
  reseed(seed: number): void;
  /** Waits for a real frame, whatever the pinned clock says. */
  nextFrame(): Promise<void>;
  listenedTo: WeakMap<EventTarget, Set<string>>;
  shown(): ShownElement[];
  labelOf(element: Element): string;
}

declare global {
  interface Window {
    __vueshift: Probe;
  }
}
