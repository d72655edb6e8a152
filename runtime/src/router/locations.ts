// Turns what is given to `push` or a link into a whole location.
import { decode, encodeHash, encodeParam } from './encoding';
import { normalizeQuery, parseQuery, stringifyQuery, type LocationQuery, type LocationQueryRaw } from './query';
import { lineageOf, originalOf, type RouteEntry, type RouteTable } from './route-table';
import type {
  RouteLocationNamedRaw,
  RouteLocationNormalized,
  RouteLocationObject,
  RouteLocationRaw,
  RouteParams,
  RouteParamsRaw,
  RouteParamValueRaw,
} from './types';

/** Where a router stands before its first navigation. */
export const START_LOCATION: RouteLocationNormalized = {
  path: '/',
  name: undefined,
  params: {},
  query: {},
  hash: '',
  fullPath: '/',
  matched: [],
  meta: {},
  redirectedFrom: undefined,
};

export interface LocationFormat {
  parseQuery?(search: string): LocationQuery;
  stringifyQuery?(query: LocationQueryRaw): string;
  /** As in vue-router 5: an absent optional param is left out instead of being `''`, and `null` removes one. */
  omitAbsentParams?: boolean;
}

/** Its path and params are encoded. */
interface Match {
  entry: RouteEntry | undefined;
  path: string;
  params: RouteParams;
}

export function splitUrl(url: string): { path: string; search: string; hash: string } {
  const [, path, search = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url)!;
  return { path, search, hash };
}

export class Locations {
  constructor(
    private readonly table: RouteTable,
    private readonly format: LocationFormat,
  ) {}

  resolve(to: RouteLocationRaw, from: RouteLocationNormalized): RouteLocationNormalized {
    if (typeof to === 'string') {
      const { search, hash } = splitUrl(to);
      const { path, query = {} } = this.parse(to, from);
      return { fullPath: path + search + hash, query, hash: decode(hash), ...describe(this.matchPath(path)) };
    }
    const match = to.path == null ? this.matchName(to, from) : this.matchPath(this.parse(to.path, from).path);
    const hash = to.hash || '';
    const search = to.query ? this.stringify(to.query) : '';
    // A format of the app's own may hold nested values, which are not ours to flatten.
    const query = this.format.stringifyQuery ? ((to.query ?? {}) as LocationQuery) : normalizeQuery(to.query ?? {});
    return { fullPath: match.path + (search && `?${search}`) + encodeHash(hash), query, hash, ...describe(match) };
  }

  toObject(to: RouteLocationRaw, from: RouteLocationNormalized): RouteLocationObject {
    return typeof to === 'string' ? this.parse(to, from) : to;
  }

  isSame(a: RouteLocationNormalized, b: RouteLocationNormalized): boolean {
    const [recordA, recordB] = [a.matched.at(-1), b.matched.at(-1)];
    if (!recordA || !recordB || originalOf(recordA) !== originalOf(recordB)) return false;
    return sameParams(a.params, b.params) && this.stringify(a.query) === this.stringify(b.query) && a.hash === b.hash;
  }

  private stringify(query: LocationQueryRaw): string {
    return (this.format.stringifyQuery ?? stringifyQuery)(query);
  }

  private parse(url: string, from: RouteLocationNormalized): { path: string; query: LocationQuery; hash: string } {
    const { path, search, hash } = splitUrl(url);
    const query = search ? (this.format.parseQuery ?? parseQuery)(search.slice(1)) : {};
    return { path: resolvePath(path, from.path), query, hash: decode(hash) };
  }

  private matchPath(path: string): Match {
    for (const entry of this.table.ranked) {
      const params = entry.pattern.match(path);
      if (params) return { entry, path, params: this.without(params, entry, (name) => !params[name]) };
    }
    return { entry: undefined, path, params: {} };
  }

  private without(params: RouteParams, { pattern }: RouteEntry, isAbsent: (name: string) => boolean): RouteParams {
    if (!this.format.omitAbsentParams) return params;
    const absent = pattern.params.filter(({ name, optional }) => optional && isAbsent(name)).map(({ name }) => name);
    return Object.fromEntries(Object.entries(params).filter(([name]) => !absent.includes(name)));
  }

  /** Without a name, the target is the current route with some params changed. */
  private matchName({ name, params: given }: RouteLocationNamedRaw, from: RouteLocationNormalized): Match {
    const routeName = name || from.name;
    const entry = routeName ? this.table.named(routeName) : this.matchPath(from.path).entry;
    if (!entry) throw new Error(`No match for ${JSON.stringify({ name: routeName?.toString(), params: given })}`);

    const [current, changed] = [mapParams(from.params, encodeParam), mapParams(given ?? {}, encodeParam)];
    const merged = name ? paramsFor(entry, current, changed) : { ...current, ...changed };
    const params = this.without(merged, entry, (key) => given !== undefined && key in given && given[key] == null);
    return { entry, path: entry.pattern.build(params), params };
  }
}

/** Required params, and a parent's optional ones, carry over from the current route. Unknown ones are dropped. */
function paramsFor({ pattern, parent }: RouteEntry, current: RouteParams, given: RouteParams): RouteParams {
  const pick = (params: RouteParams, keys: { name: string }[]): RouteParams =>
    Object.fromEntries(keys.filter(({ name }) => name in params).map(({ name }) => [name, params[name]]));
  const carried = [
    ...pattern.params.filter(({ optional }) => !optional),
    ...(parent?.pattern.params.filter(({ optional }) => optional) ?? []),
  ];
  return { ...pick(current, carried), ...pick(given, pattern.params) };
}

function describe({ entry, path, params }: Match): Omit<RouteLocationNormalized, 'fullPath' | 'query' | 'hash'> {
  const matched = lineageOf(entry).map(({ record }) => record);
  return {
    name: entry?.record.name,
    path,
    params: mapParams(params, (value) => decode(`${value}`)),
    matched,
    meta: Object.assign({}, ...matched.map(({ meta }) => meta)),
    redirectedFrom: undefined,
  };
}

function mapParams(params: RouteParamsRaw, map: (value: RouteParamValueRaw) => string): RouteParams {
  return Object.fromEntries(
    Object.entries(params)
      .filter(([, value]) => value != null)
      .map(([name, value]) => [name, Array.isArray(value) ? value.map(map) : map(value)]),
  );
}

/** A lone value equals an array of just that value. */
export function sameParams(a: RouteParams, b: RouteParams): boolean {
  const listed = (value: string | string[]): string => JSON.stringify([value].flat());
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => listed(a[name]) === listed(b[name]));
}

/** As in a browser, a relative path replaces the last segment. Only leading dots climb. */
function resolvePath(path: string, from: string): string {
  if (path.startsWith('/')) return path;
  if (!path) return from;
  const folder = from.split('/').slice(1, -1);
  const rest = path.split('/');
  while (rest[0] === '.' || rest[0] === '..') {
    if (rest.shift() === '..') folder.pop();
  }
  return ['', ...folder, rest.join('/')].join('/');
}
