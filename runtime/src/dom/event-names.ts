/** Events that bubble alike in the DOM and in React, as React spells them. */
export const BUBBLING_EVENTS =
  'AnimationEnd AnimationIteration AnimationStart AuxClick Click CompositionEnd CompositionStart ' +
  'CompositionUpdate ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter DragLeave DragOver DragStart Drop ' +
  'Input KeyDown KeyPress KeyUp MouseDown MouseMove MouseOut MouseOver MouseUp Paste PointerCancel PointerDown ' +
  'PointerMove PointerOut PointerOver PointerUp Reset Submit TouchCancel TouchEnd TransitionEnd';

// Listened to on their own target in practice, where React agrees with the DOM.
const TARGET_EVENTS =
  'Abort CanPlay CanPlayThrough DurationChange Emptied Ended Error Load LoadedData LoadedMetadata LoadStart Pause ' +
  'Play Playing Progress RateChange Scroll Seeked Seeking Stalled Suspend TimeUpdate VolumeChange Waiting';

// React emulates these, makes them passive, lets them bubble, or lacks them.
const DIFFERING_EVENTS =
  'BeforeInput BeforeToggle FocusIn FocusOut FullscreenChange GotPointerCapture LostPointerCapture MouseEnter ' +
  'MouseLeave PointerEnter PointerLeave ScrollEnd TouchMove TouchStart TransitionCancel TransitionRun TransitionStart';

/** The DOM's name for an event that React spells `KeyDown` or `DoubleClick`. */
export const domEventName = (spelling: string): string => spelling.toLowerCase().replace('doubleclick', 'dblclick');

export const byDomName = (spellings: string): Map<string, string> =>
  new Map(spellings.split(' ').map((spelling) => [domEventName(spelling), spelling]));

let shared: Map<string, string> | undefined;
let all: Map<string, string> | undefined;

/** Whether React's `onXxx` prop fires when a DOM listener for this event would. */
export function isReactEvent(event: string): boolean {
  return (shared ??= byDomName(`${BUBBLING_EVENTS} ${TARGET_EVENTS}`)).has(event);
}

/** The prop for an event: `keydown` is `onKeyDown`, `stock-low` is `onStockLow`, `update:title` is `onUpdateTitle`. */
export function listenerName(event: string): string {
  all ??= byDomName(`${BUBBLING_EVENTS} ${TARGET_EVENTS} ${DIFFERING_EVENTS}`);
  return `on${all.get(event) ?? event.replace(/(?:^|[-:.\s]+)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}
