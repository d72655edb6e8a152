import { bind, type Binding } from './binding';

interface ShowTransition {
  enter(reveal: () => void): void;
  leave(hide: () => void): void;
}

/** A `Transition` registers its element here, to take over the moments of showing and hiding. */
export const showTransitions = new WeakMap<Element, ShowTransition>();

function keepVisibility(element: HTMLElement) {
  const { style } = element;
  let wanted: boolean | undefined;
  let isHidden = false;
  let ownDisplay = '';

  function hide() {
    isHidden = true;
    // React may have written another `display` since the element was hidden.
    if (style.display !== 'none') ownDisplay = style.display;
    style.display = 'none';
  }

  function reveal() {
    isHidden = false;
    if (style.display === 'none') style.display = ownDisplay;
  }

  return {
    update(visible: boolean) {
      if (visible === wanted) return isHidden ? hide() : undefined;
      const transition = wanted === undefined ? undefined : showTransitions.get(element);
      wanted = visible;
      if (!transition) (visible ? reveal : hide)();
      else if (visible) transition.enter(reveal);
      else transition.leave(hide);
    },
  };
}

/** `v-show`: hides the element while the condition is falsy. */
export const show = (condition: unknown): Binding => bind(show, keepVisibility, !!condition);
