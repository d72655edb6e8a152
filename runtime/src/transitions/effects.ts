// The effects that the presets are made of. An option that is left out can be set in CSS, by its custom property.
import { useState } from 'react';
import { along, motionCss, pick } from './styles';
import type { TransitionEffect } from './use-css-transition';

const withUnit = (value: number | string | undefined, unit: string): string | undefined =>
  typeof value === 'number' ? value + unit : value;

export interface FadeOptions {
  /** The opacity when hidden; 0 by default. */
  min?: number;
  /** The opacity when shown; 1 by default. */
  max?: number;
}

export function fade({ min, max }: FadeOptions = {}): TransitionEffect {
  return {
    className: 'vs-fade',
    properties: [],
    variables: { '--vs-fade-min': min, '--vs-fade-max': max },
    css: `
:where(.vs-fade) { --vs-fade-max: 1; opacity: var(--vs-fade-max) }
.vs-fade[data-transition-pose=out] { opacity: var(--vs-fade-min) !important }`,
  };
}

/** Where the element is when hidden, in its own sizes: 1 is towards the axis's end, -1 towards its start. */
export interface SlideOptions {
  /** `null` repeats the last value that was not 0. With neither axis given, this is 1. */
  inline?: number | null;
  block?: number | null;
}

function useDirection(given: number | null | undefined): number | undefined {
  const [last, setLast] = useState(given || 0);
  if (given && given !== last) setLast(given);
  return given === null ? last : given;
}

export function useSlide(options: SlideOptions = {}): TransitionEffect {
  const [inline, block] = [useDirection(options.inline), useDirection(options.block)];
  const offset = (axis: 'x' | 'y'): string =>
    `calc(100% * ${along(axis, 'var(--vs-slide-inline)', 'var(--vs-slide-block)')})`;
  return {
    className: 'vs-slide',
    properties: ['translate'],
    variables: { '--vs-slide-inline': inline ?? (block === undefined ? undefined : 0), '--vs-slide-block': block },
    css: motionCss('vs-slide', {
      defaults: '--vs-slide-inline: 1; --vs-slide-block: 0;',
      out: `translate: ${offset('x')} ${offset('y')};`,
    }),
  };
}

/** For Zoom and Clip. The options of one axis go before those for both. */
export interface ShrinkOptions {
  /** The point that it shrinks towards, from 0 (the start) to 1 (the end); 0.5 by default. */
  origin?: number;
  originInline?: number;
  originBlock?: number;
  /** The share of its size that is left when hidden; 0 by default. */
  min?: number;
  minInline?: number;
  minBlock?: number;
}

/** The custom properties of Zoom or Clip, and their origin and minimum along a physical axis. */
function shrinking(name: 'zoom' | 'clip', options: ShrinkOptions) {
  const prefix = `--vs-${name}` as const;
  const fromCentre = (axis: string): string => `(var(${prefix}-origin-${axis}) - 0.5)`;
  return {
    variables: {
      [`${prefix}-origin-inline`]: options.originInline ?? options.origin,
      [`${prefix}-origin-block`]: options.originBlock ?? options.origin,
      [`${prefix}-min-inline`]: options.minInline ?? options.min,
      [`${prefix}-min-block`]: options.minBlock ?? options.min,
    },
    defaults: `${prefix}-origin-inline: 0.5; ${prefix}-origin-block: 0.5; ${prefix}-min-inline: 0; ${prefix}-min-block: 0;`,
    origin: (axis: 'x' | 'y') => `(0.5 + ${along(axis, fromCentre('inline'), fromCentre('block'))})`,
    min: (axis: 'x' | 'y') => pick(axis, `var(${prefix}-min-inline)`, `var(${prefix}-min-block)`),
  };
}

export function zoom(options: ShrinkOptions = {}): TransitionEffect {
  const { variables, defaults, origin, min } = shrinking('zoom', options);
  const moving = `transform-origin: calc(100% * ${origin('x')}) calc(100% * ${origin('y')});`;
  const out = `${moving} scale: calc${min('x')} calc${min('y')};`;
  return {
    className: 'vs-zoom',
    properties: ['scale'],
    variables,
    css: motionCss('vs-zoom', { defaults, moving, out }),
  };
}

export function clip(options: ShrinkOptions = {}): TransitionEffect {
  const { variables, defaults, origin, min } = shrinking('clip', options);
  const before = (axis: 'x' | 'y'): string => `calc(100% * ${origin(axis)} * (1 - ${min(axis)}))`;
  const after = (axis: 'x' | 'y'): string => `calc(100% * (1 - ${origin(axis)}) * (1 - ${min(axis)}))`;
  const out = `clip-path: inset(${before('y')} ${after('x')} ${after('y')} ${before('x')});`;
  const css = motionCss('vs-clip', { defaults, moving: 'clip-path: inset(0%);', out });
  return { className: 'vs-clip', properties: ['clip-path'], variables, css };
}

export interface CollapseOptions {
  /** The size that is left when hidden, in pixels or as a CSS length; 0 by default. */
  minBlockSize?: number | string;
}

/** Needs the `measure` option, because CSS cannot move to or from `auto` in every browser. */
export function collapse({ minBlockSize }: CollapseOptions = {}): TransitionEffect {
  const contained = 'overflow: hidden; min-block-size: 0;';
  const rules = motionCss('vs-collapse', {
    defaults: '--vs-collapse-min: 0px;',
    moving: `${contained} block-size: var(--vs-block-size);`,
    out: `${contained} block-size: var(--vs-collapse-min);`,
  });
  // Padding and borders would keep a closed element open.
  const shut = motionCss('vs-shut', { defaults: '', out: 'padding-block: 0; border-block-width: 0;' });
  return {
    className: minBlockSize ? 'vs-collapse' : 'vs-collapse vs-shut',
    properties: ['block-size', 'padding-block', 'border-block-width'],
    variables: { '--vs-collapse-min': withUnit(minBlockSize, 'px') },
    css: rules + shut,
  };
}

export interface FlipOptions {
  /** Degrees of turn about the inline axis when hidden, as of a page on a wall calendar. */
  angleInline?: number;
  /** Degrees of turn about the block axis, as of a door. With neither angle given, this is 180. */
  angleBlock?: number;
  /** The viewer's distance, in pixels or as a CSS length; 800 by default. */
  perspective?: number | string;
}

export function flip({ angleInline, angleBlock, perspective }: FlipOptions = {}): TransitionEffect {
  const turn = (axis: string, angle: string): string =>
    `rotate3d(var(--vs-${axis}-x), var(--vs-${axis}-y), 0, ${angle})`;
  const pose = (inline: string, block: string): string =>
    `backface-visibility: hidden; transform: perspective(var(--vs-flip-perspective)) ${turn('inline', inline)} ${turn('block', block)};`;
  return {
    className: 'vs-flip',
    properties: ['transform'],
    variables: {
      '--vs-flip-inline': withUnit(angleInline, 'deg'),
      '--vs-flip-block': withUnit(angleBlock ?? (angleInline === undefined ? undefined : 0), 'deg'),
      '--vs-flip-perspective': withUnit(perspective, 'px'),
    },
    css: motionCss('vs-flip', {
      defaults: '--vs-flip-inline: 0deg; --vs-flip-block: 180deg; --vs-flip-perspective: 800px;',
      moving: pose('0deg', '0deg'),
      out: pose('var(--vs-flip-inline)', 'var(--vs-flip-block)'),
    }),
  };
}
