import { hyphenate } from '@vue/shared';
import type { Loose } from '../core/types';

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'];
const BUTTONS = ['left', 'middle', 'right'];
const KEY_ALIASES: Record<string, string> = {
  esc: 'escape',
  space: ' ',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
  delete: 'backspace',
};

/** Applies one modifier, and says whether the event gets past it. */
function passes(event: Loose, modifier: string, all: readonly string[]) {
  if (modifier === 'stop') event.stopPropagation();
  else if (modifier === 'prevent') event.preventDefault();
  else if (modifier === 'self') return event.target === event.currentTarget;
  else if (modifier === 'exact') return SYSTEM_KEYS.every((key) => !event[`${key}Key`] || all.includes(key));
  else if (SYSTEM_KEYS.includes(modifier)) return event[`${modifier}Key`];
  else if (BUTTONS.includes(modifier)) return !('button' in event) || BUTTONS[event.button] === modifier;
  return true;
}

type Handler = (event: Loose, ...rest: Loose[]) => unknown;

/** Guards a handler with modifiers such as `stop`, `self` or `ctrl`, applied in the order given. */
export function withModifiers(handler: Handler | null | undefined, modifiers: readonly string[]): Handler {
  return (event, ...rest) =>
    modifiers.every((modifier) => passes(event, modifier, modifiers)) ? handler?.(event, ...rest) : undefined;
}

/** Calls a handler only for the given keys, spelled as in a template: `enter`, `esc`, `page-down`. */
export function withKeys(handler: Handler | null | undefined, keys: readonly string[]): Handler {
  return (event) => {
    const pressed = typeof event?.key === 'string' && hyphenate(event.key);
    return keys.some((key) => key === pressed || KEY_ALIASES[key] === pressed) ? handler?.(event) : undefined;
  };
}
