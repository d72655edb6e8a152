// @vueshift/runtime/transitions: ready-made show and hide transitions for hand-written React.
export { clip, collapse, fade, flip, useSlide, zoom } from './effects';
export type { CollapseOptions, FadeOptions, FlipOptions, ShrinkOptions, SlideOptions } from './effects';
export * from './presets';
export { Swappable, type SwappableProps } from './Swappable';
export { useCssTransition, type TransitionEffect, type TransitionOptions } from './use-css-transition';
