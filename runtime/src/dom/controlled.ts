import type { Data } from '../core/types';
import { reactProps } from './react-internals';

/** Whether React derives some element's `onChange` from this event in a way of its own. */
export function isControlledEdit(event: Event | undefined): boolean {
  if (!event || !/^(input|change|click)$/.test(event.type)) return false;
  const path = event.composedPath();
  const field: Data = path[0];
  if (event.type === 'click' && !('checked' in field)) return false;
  // For an uncontrolled select or a file field, React's `onChange` is the DOM's.
  if (/^(select|file)/.test(field.type) && reactProps(field)?.value === undefined) return false;
  return path.some((node) => reactProps(node)?.onChange);
}
