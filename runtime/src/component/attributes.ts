import { cloneElement, type ReactElement } from 'react';
import type { Data } from '../core/types';
import { toElementProps } from '../dom/element-props';
import { combineProps } from './combine-props';

/** Lays attributes and listeners over an element's own props, as Vue does with a component's root. */
export function withAttributes(element: ReactElement, attributes: Data): ReactElement {
  const { type } = element;
  const own = element.props as Data;
  const props = typeof type === 'string' ? toElementProps(type, attributes, own) : combineProps(own, attributes);
  return cloneElement(element, props);
}
