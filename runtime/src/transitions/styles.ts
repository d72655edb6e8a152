// The CSS that all presets share. Poses are important, so that a child's own styles cannot hold it still.

/** Defaults stand on the element itself, so that a nested transition does not inherit its parent's values. */
export const BASE_CSS = `
:where(.vs-transition) {
  --vs-duration: var(--vs-default-duration, 300ms);
  --vs-easing: var(--vs-default-easing, ease);
  --vs-fade-min: 0;
}
:where(.vs-text) { display: inline-block }
.vs-transition:is([data-transition-phase=entering], [data-transition-phase=exiting]) {
  transition-property: var(--vs-properties) !important;
  transition-duration: var(--vs-duration) !important;
  transition-timing-function: var(--vs-easing) !important;
}
.vs-transition:is([data-transition-phase=enter-start], [data-transition-phase=exit-start]) { transition: none !important }
.vs-transition[data-transition-phase=exited][data-transition-exit=hidden] { visibility: hidden !important }
.vs-transition[data-transition-phase=exited][data-transition-exit=removed] { display: none !important }
@media (prefers-reduced-motion: reduce) {
  .vs-transition:is([data-transition-phase=entering], [data-transition-phase=exiting]) {
    transition-property: opacity !important;
  }
  .vs-transition:is([data-transition-phase=enter-start], [data-transition-phase=exiting]) {
    opacity: var(--vs-fade-min) !important;
  }
}`;

/**
 * The rules of an effect that moves. `defaults` declares its custom properties, `out` is the hidden pose, and `moving`
 * holds on the way in and out. With reduced motion, the hidden pose is taken only once the element has faded.
 */
export function motionCss(className: string, rules: { defaults: string; out: string; moving?: string }): string {
  const important = (declarations = ''): string => declarations.replaceAll(';', ' !important;');
  return `
:where(.${className}) { ${rules.defaults} }
.${className}[data-transition-phase=exited] { ${important(rules.out)} }
@media (prefers-reduced-motion: no-preference) {
  .${className}:not([data-transition-phase=entered]):where([data-transition-phase]) { ${important(rules.moving)} }
  .${className}[data-transition-pose=out][data-transition-phase] { ${important(rules.out)} }
}`;
}

/** The x or y part of a movement that is given along the logical axes. */
export const along = (axis: 'x' | 'y', inline: string, block: string): string =>
  `(${inline} * var(--vs-inline-${axis}) + ${block} * var(--vs-block-${axis}))`;

/** Whichever of two values belongs to the logical axis that lies along x or y. */
export const pick = (axis: 'x' | 'y', inline: string, block: string): string =>
  along(axis, `${inline} * var(--vs-inline-${axis})`, `${block} * var(--vs-block-${axis})`);
