import { camelize, capitalize } from '@vue/shared';

/** Keys that reach the root element whatever the component declares. */
export const isAlwaysInherited = (key: string): boolean => /^(class(Name)?$|style$|rootRef$|data-v-)/.test(key);

export const isSlotProp = (key: string): boolean => /^(children$|slots$|render[A-Z])/.test(key);

/** The prop that carries a slot: `children` for the default one, `renderTopBar` for `top-bar`. */
export const slotProp = (name: string): string =>
  name === 'default' ? 'children' : `render${capitalize(camelize(name))}`;

/** The prop that carries a model's modifiers. */
export const modifiersProp = (model: string): string => `${model === 'modelValue' ? 'model' : model}Modifiers`;

const folded = new Map<string, string>();

/** Equal for all spellings of a name: `tabindex` and `tabIndex`, `onUpdate:title` and `onUpdateTitle`. */
export function fold(name: string): string {
  let result = folded.get(name);
  if (result === undefined) {
    result = name
      .toLowerCase()
      .replace(/[-:]/g, '')
      .replace('doubleclick', 'dblclick')
      .replace(/^htmlfor$/, 'for');
    folded.set(name, result);
  }
  return result;
}
