// Which HTML attributes React takes as they are written, and which it wants as another type.
import { isBooleanAttr } from '@vue/shared';
import { domAttributeName, reactAttributeName } from '../../runtime/src/dom/attribute-names';

const NUMERIC =
  /^(tabindex|colspan|rowspan|rows|cols|maxlength|minlength|size|span|start|high|low|optimum|border|marginheight|marginwidth|aria-(level|value(min|max|now)|(col|row)(count|index|span)|posinset|setsize))$/i;
const HANDLED_APART =
  /^(class|style|value|checked|selected|muted|autofocus|contenteditable|indeterminate|innerhtml|textcontent|innertext|true-value|false-value|on.+)$/i;

export const isNumericAttribute = (name: string): boolean => NUMERIC.test(name);

/** React leaves these out unless they hold a number, on whatever element. */
export const isDroppedAsText = (name: string): boolean => /^(cols|rows|rowspan|size|span|start)$/i.test(name);

export const isFlagAttribute = (name: string): boolean =>
  isBooleanAttr(name.toLowerCase()) ||
  /^(hidden|playsinline|disablepictureinpicture|disableremoteplayback)$/i.test(name);

/** React drops a Boolean from any other attribute, where Vue writes it out. */
export const spellsBooleans = (name: string): boolean =>
  /^((aria|data)-.*|contenteditable|draggable|spellcheck|focusable|preservealpha)$/i.test(name);

/** Vue sets SVG's `strokeWidth` as it is written, to no effect. React would make it `stroke-width`. */
export const isMisspelled = (name: string): boolean =>
  /[A-Z]/.test(name) && Boolean(domAttributeName(name)?.includes('-')) && !/^(acceptCharset|httpEquiv)$/.test(name);

/** Whether `name="text"` means the same in JSX. */
export const isPlainAttribute = (name: string, value: string): boolean =>
  !(name === 'src' && !value) &&
  !/^\s*javascript:/i.test(value) &&
  /^[a-zA-Z][\w-]*$/.test(name) &&
  !name.startsWith('v-') &&
  reactAttributeName(name) === name &&
  !isMisspelled(name) &&
  !HANDLED_APART.test(name) &&
  !isNumericAttribute(name) &&
  !isFlagAttribute(name);
