// Whether a link leads to the current route. That goes by records and params, never by the text of the path.
import { sameParams } from './locations';
import { originalOf } from './route-table';
import type { RouteLocationNormalized, RouteRecordNormalized } from './types';

type Route = RouteLocationNormalized;

/** Where the link's record stands among the current ones, or -1. */
function depthOf(link: Route, current: Route): number {
  const depth = (record: RouteRecordNormalized): number =>
    current.matched.findIndex((other) => originalOf(other) === originalOf(record));
  const [record, parent] = [link.matched.at(-1), link.matched.at(-2)];
  if (!record) return -1;
  if (depth(record) >= 0 || !parent) return depth(record);
  // A link to a child with an empty path stands for the parent, so it is active on that child's siblings.
  const { path } = originalOf(parent);
  return originalOf(record).path === path && current.matched.at(-1)?.path !== path ? depth(parent) : -1;
}

export function isActive(link: Route, current: Route): boolean {
  const isShared = (name: string): boolean =>
    JSON.stringify(link.params[name]) === JSON.stringify(current.params[name]);
  return depthOf(link, current) >= 0 && Object.keys(link.params).every(isShared);
}

export function isExactActive(link: Route, current: Route): boolean {
  const depth = depthOf(link, current);
  return depth >= 0 && depth === current.matched.length - 1 && sameParams(link.params, current.params);
}
