// Each preset takes its effects' options out of its props, and hands the rest to the hook.
import type { ReactNode } from 'react';
import { clip, collapse, fade, flip, useSlide, zoom } from './effects';
import type { CollapseOptions, FadeOptions, FlipOptions, ShrinkOptions, SlideOptions } from './effects';
import { useCssTransition, type TransitionOptions } from './use-css-transition';

/** Beside another effect, Fade's `min` and `max` go by these names. */
export interface WithFade {
  fadeMin?: number;
  fadeMax?: number;
}

function takeShrink<Props extends ShrinkOptions>(props: Props) {
  const { origin, originInline, originBlock, min, minInline, minBlock, ...rest } = props;
  return [{ origin, originInline, originBlock, min, minInline, minBlock }, rest] as const;
}

export function Fade({ min, max, ...rest }: TransitionOptions & FadeOptions): ReactNode {
  return useCssTransition(rest, fade({ min, max }));
}

export function Slide({ inline, block, ...rest }: TransitionOptions & SlideOptions): ReactNode {
  return useCssTransition(rest, useSlide({ inline, block }));
}

export function Zoom(props: TransitionOptions & ShrinkOptions): ReactNode {
  const [shrink, rest] = takeShrink(props);
  return useCssTransition(rest, zoom(shrink));
}

export function Clip(props: TransitionOptions & ShrinkOptions): ReactNode {
  const [shrink, rest] = takeShrink(props);
  return useCssTransition(rest, clip(shrink));
}

export function Collapse({ minBlockSize, ...rest }: TransitionOptions & CollapseOptions): ReactNode {
  return useCssTransition({ ...rest, measure: true }, collapse({ minBlockSize }));
}

export function Flip({ angleInline, angleBlock, perspective, ...rest }: TransitionOptions & FlipOptions): ReactNode {
  return useCssTransition(rest, flip({ angleInline, angleBlock, perspective }));
}

export function ClipFade({ fadeMin, fadeMax, ...props }: TransitionOptions & ShrinkOptions & WithFade): ReactNode {
  const [shrink, rest] = takeShrink(props);
  return useCssTransition(rest, clip(shrink), fade({ min: fadeMin, max: fadeMax }));
}

export function CollapseFade(props: TransitionOptions & CollapseOptions & WithFade): ReactNode {
  const { minBlockSize, fadeMin, fadeMax, ...rest } = props;
  return useCssTransition({ ...rest, measure: true }, collapse({ minBlockSize }), fade({ min: fadeMin, max: fadeMax }));
}

export function SlideFade(props: TransitionOptions & SlideOptions & WithFade): ReactNode {
  const { inline, block, fadeMin, fadeMax, ...rest } = props;
  return useCssTransition(rest, useSlide({ inline, block }), fade({ min: fadeMin, max: fadeMax }));
}

export function ZoomFade({ fadeMin, fadeMax, ...props }: TransitionOptions & ShrinkOptions & WithFade): ReactNode {
  const [shrink, rest] = takeShrink(props);
  return useCssTransition(rest, zoom(shrink), fade({ min: fadeMin, max: fadeMax }));
}

export function SlideZoom({ inline, block, ...props }: TransitionOptions & SlideOptions & ShrinkOptions): ReactNode {
  const [shrink, rest] = takeShrink(props);
  return useCssTransition(rest, useSlide({ inline, block }), zoom(shrink));
}

export function SlideZoomFade(props: TransitionOptions & SlideOptions & ShrinkOptions & WithFade): ReactNode {
  const [shrink, { inline, block, fadeMin, fadeMax, ...rest }] = takeShrink(props);
  return useCssTransition(rest, useSlide({ inline, block }), zoom(shrink), fade({ min: fadeMin, max: fadeMax }));
}
