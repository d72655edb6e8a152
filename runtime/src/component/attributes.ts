import { cloneElement, type ReactElement } from 'react';
import type { Data, Loose } from '../core/types';
import { toElementProps } from '../dom/element-props';
import { combineProps } from './combine-props';
import { isSlotProp } from './names';

/** Lays attributes and listeners over an element's own props, as Vue does with a component's root. */
export function withAttributes(element: ReactElement, attributes: Data): ReactElement {
  const { type } = element;
  const own = element.props as Data;
  const props = typeof type === 'string' ? toElementProps(type, attributes, own) : combineProps(own, attributes);
  return cloneElement(element, props);
}

/** For `svgAttributes()`. The component, or the one inside a `forwardRef`, must call no hook. */
export function inheritAttributes(component: Loose): (props: Data) => ReactElement {
  const element: ReactElement = (component.render ?? component)({}, null);
  return (props) =>
    withAttributes(element, Object.fromEntries(Object.entries(props).filter(([key]) => !isSlotProp(key))));
}
