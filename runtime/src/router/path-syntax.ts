// Reads a route's path, such as `/files/:id(\d+)-:rest*`, into segments of literal text and params.

export interface Param {
  name: string;
  /** The source of its own regular expression, if it has one. */
  pattern?: string;
  optional: boolean;
  repeatable: boolean;
}

/** What stands between two slashes. A trailing slash gives an empty segment. */
export type Segment = (string | Param)[];

const PIECE =
  /(?<slash>\/)|:(?<name>\w*)(?:\((?<pattern>(?:\\\)|[^)])*)(?<closed>\))?)?(?<count>[?*+])?|(?<text>(?:\\.?|[^/:\\])+)/gs;

export function readPath(path: string): Segment[] {
  if (path === '') return [[]];
  if (path === '/') return [['']];
  if (!path.startsWith('/')) throw new Error(`The route path "${path}" must start with a slash.`);

  const segments: Segment[] = [];
  for (const piece of path.matchAll(PIECE)) {
    const { slash, name, pattern, closed, count, text } = piece.groups!;
    if (slash) {
      segments.push([]);
      continue;
    }
    const segment = segments.at(-1)!;
    if (text) {
      segment.push(text.replace(/\\(.?)/gs, '$1'));
      continue;
    }
    if (pattern !== undefined && !closed) throw new Error(`The pattern of ":${name}" in "${path}" is not closed.`);
    const repeatable = count === '*' || count === '+';
    if (repeatable && segment.length > 1) throw new Error(`":${name}${count}" in "${path}" needs its own segment.`);
    // The first bare ")" ends a pattern, so a group inside one is closed with "\)".
    const source = pattern?.replaceAll('\\)', ')') || undefined;
    if (name) segment.push({ name, pattern: source, optional: count === '?' || count === '*', repeatable });
  }
  return segments;
}
