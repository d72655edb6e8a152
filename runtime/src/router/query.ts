import { decode, encodeQueryKey, encodeQueryValue } from './encoding';

/** `null` is a key without a value, as in `?draft`. */
export type LocationQueryValue = string | null;
export type LocationQueryValueRaw = LocationQueryValue | number | undefined;
export type LocationQuery = Record<string, LocationQueryValue | LocationQueryValue[]>;
export type LocationQueryRaw = Record<string | number, LocationQueryValueRaw | LocationQueryValueRaw[]>;

/** Reads `a=1&a=2&b`, with or without its `?`. A repeated key gives an array. */
export function parseQuery(search: string): LocationQuery {
  const text = search.replace(/^\?/, '').replaceAll('+', ' ');
  const query = new Map<string, LocationQuery[string]>();
  for (const pair of text ? text.split('&') : []) {
    const [name, ...rest] = pair.split('=');
    const key = decode(name);
    const value = rest.length ? decode(rest.join('=')) : null;
    const earlier = query.get(key);
    query.set(key, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(query);
}

/** Writes a query without its `?`. `undefined` values are left out. */
export function stringifyQuery(query: LocationQueryRaw = {}): string {
  const pairs = Object.entries(query).flatMap(([name, values]) => {
    const key = encodeQueryKey(name);
    if (values === null) return key;
    return (Array.isArray(values) ? values : [values])
      .filter((value) => value !== undefined)
      .map((value) => (value === null ? key : `${key}=${encodeQueryValue(value)}`));
  });
  return pairs.join('&');
}

/** Gives a hand-written query the types that a parsed one has. */
export function normalizeQuery(query: LocationQueryRaw): LocationQuery {
  const toText = (value: LocationQueryValueRaw): LocationQueryValue => (value == null ? null : `${value}`);
  return Object.fromEntries(
    Object.entries(query)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, Array.isArray(value) ? value.map(toText) : toText(value)]),
  );
}
