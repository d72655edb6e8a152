import type { ShownElement } from './types';

/** Runs before the page's own scripts: pins randomness, notes listeners, and defines what counts as shown. */
export function installProbe({ seed, ignore }: { seed: number; ignore: string[] }): void {
  let state = seed;
  Math.random = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  crypto.getRandomValues = (array) => {
    const bytes = new Uint8Array(array!.buffer, array!.byteOffset, array!.byteLength);
    bytes.forEach((_, index) => (bytes[index] = Math.random() * 256));
    return array;
  };
  crypto.randomUUID = () =>
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16)) as never;

  // React draws random numbers while it loads, between these calls. Giving them back keeps both apps in step.
  let beforeReact = seed;
  const mark = (): void => void (beforeReact = state);
  const inject = (): number => ((state = beforeReact), 1);
  const hook = { supportsFiber: true, renderers: new Map(), checkDCE: mark, registerInternalModuleStart: mark, inject };
  Object.assign(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: { ...hook, onCommitFiberRoot() {}, onCommitFiberUnmount() {} },
  });

  const listenedTo = new WeakMap<EventTarget, Set<string>>();
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...args) {
    if (this instanceof Element) listenedTo.set(this, (listenedTo.get(this) ?? new Set()).add(args[0]));
    addEventListener.apply(this ?? window, args);
  };

  const styles = new WeakMap<Element, CSSStyleDeclaration>();
  const styleOf = (element: Element): CSSStyleDeclaration =>
    styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element)!;

  function contentOf(parent: Element, content: (Element | string)[] = []): (Element | string)[] {
    for (const node of [...(parent.shadowRoot?.childNodes ?? []), ...parent.childNodes]) {
      if (node instanceof Text && node.data) {
        content.push(typeof content.at(-1) === 'string' ? (content.pop() as string) + node.data : node.data);
      } else if (
        node instanceof Element &&
        node.localName !== 'noscript' &&
        !ignore.some((selector) => node.matches(selector))
      ) {
        const { display } = styleOf(node);
        // A wrapper without a box, a class or an id is one framework's plumbing.
        if (display === 'contents' && !node.id && !node.className) contentOf(node, content);
        else if (display !== 'none') content.push(node);
      }
    }
    return content;
  }

  function collect(element: Element, path: string, all: ShownElement[]): ShownElement[] {
    const content = element.localName === 'textarea' ? [] : contentOf(element);
    all.push({ element, path, content, style: styleOf(element) });
    content
      .filter((child) => typeof child !== 'string')
      .forEach((child, index) => collect(child, `${path}/${child.localName}${index}`, all));
    return all;
  }

  function labelOf(element: Element): string {
    const id = /^[a-z][\w-]*$/i.test(element.id) && !/\d/.test(element.id) ? `#${element.id}` : '';
    const className = [...element.classList].find((name) => /^[a-z][\w-]*$/i.test(name));
    const named = ['aria-label', 'placeholder', 'name', 'title', 'alt']
      .map((name) => element.getAttribute(name))
      .find(Boolean);
    const ownText =
      element.childElementCount < 4 && !element.matches('body, select, textarea') ? element.textContent : '';
    const text = (ownText?.trim() || named || '').replace(/\s+/g, ' ');
    const name = element.localName + (id || (className ? `.${className}` : ''));
    return text ? `${name} "${text.length > 40 ? `${text.slice(0, 39)}…` : text}"` : name;
  }

  const requestFrame = requestAnimationFrame.bind(window);
  const startTimer = setTimeout.bind(window);
  window.__vueshift = {
    listenedTo,
    labelOf,
    reseed: (next) => void (state = next),
    // A page that is not painted gets no frames.
    nextFrame: () => new Promise((resolve) => [requestFrame(() => startTimer(resolve)), startTimer(resolve, 200)]),
    shown: () => (document.body ? collect(document.body, 'body', []) : []),
  };
}

/** Brings transitions and animations to their end, and lets the browser lay the page out. */
export async function comeToRest(): Promise<void> {
  await document.fonts.ready;
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity && animation.playbackRate) {
      animation.finish();
    } else {
      animation.pause();
      animation.currentTime = 0;
    }
  }
  await window.__vueshift.nextFrame();
}
