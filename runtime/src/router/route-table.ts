// The routes that a router knows, ordered by rank.
import { compilePath, type PathPattern } from './path-pattern';
import { compareRanks } from './ranking';
import type { PathParserOptions, RouteRecordName, RouteRecordNormalized, RouteRecordRaw } from './types';

/** One path of one record: a record with two aliases has three entries, and so has each of its children. */
export interface RouteEntry {
  record: RouteRecordNormalized;
  pattern: PathPattern;
  parent?: RouteEntry;
  /** Its children and aliases, which are removed with it. */
  dependents: RouteEntry[];
  children: RouteEntry[];
}

export const originalOf = (record: RouteRecordNormalized): RouteRecordNormalized => record.aliasOf ?? record;

export class RouteTable {
  /** Only the entries that can be navigated to; a record that merely groups its children is not among them. */
  ranked: RouteEntry[] = [];
  private readonly names = new Map<RouteRecordName, RouteEntry>();

  constructor(private readonly defaults: PathParserOptions) {}

  named(name: RouteRecordName): RouteEntry | undefined {
    return this.names.get(name);
  }

  add(raw: RouteRecordRaw, parent?: RouteEntry): RouteEntry {
    const entry = this.addPath(raw, raw.path, parent);
    this.addAliases(raw, parent, entry);
    return entry;
  }

  remove(entry: RouteEntry | undefined): void {
    if (!entry) return;
    this.ranked = this.ranked.filter((other) => other !== entry);
    if (this.names.get(entry.record.name) === entry) this.names.delete(entry.record.name);
    for (const dependent of entry.dependents) this.remove(dependent);
  }

  clear(): void {
    this.ranked = [];
    this.names.clear();
  }

  private addAliases(raw: RouteRecordRaw, parent: RouteEntry | undefined, original: RouteEntry): void {
    for (const alias of [raw.alias ?? []].flat()) original.dependents.push(this.addPath(raw, alias, parent, original));
  }

  private addPath(raw: RouteRecordRaw, path: string, parent?: RouteEntry, original?: RouteEntry): RouteEntry {
    if (path === '*') throw new Error('A catch-all route needs a param, as in "/:pathMatch(.*)*".');
    const record = normalizeRecord(raw, joinPaths(parent?.record.path, path), original?.record);
    const { sensitive = this.defaults.sensitive, strict = this.defaults.strict, end = this.defaults.end } = raw;
    const pattern = compilePath(record.path, { sensitive, strict, end });
    const entry: RouteEntry = { record, pattern, parent, dependents: [], children: [] };
    parent?.dependents.push(entry);

    if (record.name && !original) {
      if (lineageOf(parent).some((ancestor) => ancestor.record.name === record.name)) {
        throw new Error(`The route "${String(record.name)}" cannot have the name of a route that contains it.`);
      }
      this.remove(this.names.get(record.name));
      this.names.set(record.name, entry);
    }
    if (isDestination(record)) this.insert(entry);

    entry.children = record.children.map((child, index) => {
      const originalChild = original?.children[index];
      if (!originalChild) return this.add(child, entry);
      const copy = this.addPath(child, child.path, entry, originalChild);
      originalChild.dependents.push(copy);
      this.addAliases(child, entry, originalChild);
      return copy;
    });
    return entry;
  }

  /** Of equal ranks the earlier wins, except that a child with an empty path goes before its parent. */
  private insert(entry: RouteEntry): void {
    const compareTo = (other: RouteEntry): number => compareRanks(entry.pattern.rank, other.pattern.rank);
    const twin = lineageOf(entry.parent).findLast((other) => isDestination(other.record) && compareTo(other) === 0);
    let [low, high] = [0, this.ranked.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareTo(this.ranked[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    this.ranked.splice(twin ? this.ranked.indexOf(twin) : low, 0, entry);
  }
}

/** The entry and its ancestors, outermost first. */
export const lineageOf = (entry: RouteEntry | undefined): RouteEntry[] =>
  entry ? [...lineageOf(entry.parent), entry] : [];

const isDestination = ({ name, redirect, components }: RouteRecordNormalized): boolean =>
  Boolean(name || redirect || Object.keys(components ?? {}).length);

function joinPaths(parent: string | undefined, path: string): string {
  if (parent === undefined || path.startsWith('/')) return path;
  return path && !parent.endsWith('/') ? `${parent}/${path}` : parent + path;
}

function normalizeRecord(raw: RouteRecordRaw, path: string, aliasOf?: RouteRecordNormalized): RouteRecordNormalized {
  const { name, redirect, beforeEnter, meta = {}, children = [], props = false } = raw;
  // An alias shares the object, so that a lazy component loads once for both.
  const components = aliasOf?.components ?? raw.components ?? (raw.component ? { default: raw.component } : undefined);
  const perView = raw.components && typeof props === 'object';
  const viewProps = Object.keys(components ?? {}).map((view) => [view, perView ? props[view] : props]);
  return {
    path,
    name,
    components,
    props: Object.fromEntries(viewProps),
    redirect,
    beforeEnter,
    meta,
    children,
    aliasOf,
  };
}
