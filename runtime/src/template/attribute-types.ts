// Vue's types for an element's attributes, as components that wrap one name them: `class?: HTMLAttributes['class']`.
import type { Loose } from '../core/types';
import type { StyleValue } from './style';

export type ClassValue = Loose;

/** In Vue's spelling, which `elementProps` takes. Only the attributes that Vue treats specially are typed. */
export interface HTMLAttributes {
  class?: ClassValue;
  style?: StyleValue;
  [attribute: string]: Loose;
}

export type SVGAttributes = HTMLAttributes;
export type AnchorHTMLAttributes = HTMLAttributes;
export type AudioHTMLAttributes = HTMLAttributes;
export type ButtonHTMLAttributes = HTMLAttributes;
export type CanvasHTMLAttributes = HTMLAttributes;
export type FormHTMLAttributes = HTMLAttributes;
export type IframeHTMLAttributes = HTMLAttributes;
export type ImgHTMLAttributes = HTMLAttributes;
export type InputHTMLAttributes = HTMLAttributes;
export type InputTypeHTMLAttribute = string;
export type LabelHTMLAttributes = HTMLAttributes;
export type SelectHTMLAttributes = HTMLAttributes;
export type TableHTMLAttributes = HTMLAttributes;
export type TextareaHTMLAttributes = HTMLAttributes;
export type VideoHTMLAttributes = HTMLAttributes;
