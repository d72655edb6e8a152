// A route's path, compiled: it reads params from a path, and builds a path from params. Both sides are encoded.
import { readPath, type Param, type Segment } from './path-syntax';
import { rankOf, type Rank } from './ranking';
import type { PathParserOptions, RouteParams } from './types';

export interface PathPattern {
  params: Param[];
  rank: Rank;
  match(path: string): RouteParams | undefined;
  build(params: RouteParams): string;
}

export function compilePath(path: string, options: PathParserOptions): PathPattern {
  const segments = readPath(path);
  const params = segments.flat().filter((part) => typeof part !== 'string');
  const expression = toRegExp(segments, options);
  return {
    params,
    rank: rankOf(segments, options),
    match(candidate) {
      const found = expression.exec(candidate);
      if (!found) return undefined;
      return Object.fromEntries(
        params.map(({ name, repeatable }, index) => {
          const value = found[index + 1] ?? '';
          return [name, value && repeatable ? value.split('/') : value];
        }),
      );
    },
    build: (values) => buildPath(segments, values),
  };
}

const isLoneOptional = ([first, ...rest]: Segment): boolean =>
  typeof first === 'object' && first.optional && rest.length === 0;

function toRegExp(segments: Segment[], { sensitive, strict, end = true }: PathParserOptions): RegExp {
  const body = segments
    .map((segment) => {
      if (segment.length === 0) return strict ? '/' : '';
      const source = segment.map(partSource).join('');
      // An absent param takes its slash with it.
      return isLoneOptional(segment) ? `(?:/${source.slice(0, -1)})?` : `/${source}`;
    })
    .join('');
  const boundary = strict && !body.endsWith('/') ? '(?:/|$)' : '';
  return new RegExp(`^${body}${strict ? '' : '/?'}${end ? '$' : boundary}`, sensitive ? '' : 'i');
}

function partSource(part: string | Param): string {
  if (typeof part === 'string') return part.replace(/[^\w\s-]/g, '\\$&');
  const one = part.pattern ?? '[^/]+?';
  return `(${part.repeatable ? `(?:${one})(?:/(?:${one}))*` : one})${part.optional ? '?' : ''}`;
}

function buildPath(segments: Segment[], values: RouteParams): string {
  const texts = segments.flatMap((segment) => {
    const text = segment.map((part) => (typeof part === 'string' ? part : paramText(part, values))).join('');
    return !text && isLoneOptional(segment) ? [] : text;
  });
  return `/${texts.join('/')}`;
}

function paramText({ name, optional, repeatable }: Param, values: RouteParams): string {
  const value = values[name] ?? '';
  if (Array.isArray(value) && !repeatable) throw new Error(`The param "${name}" takes one value, not an array.`);
  const text = [value].flat().join('/');
  if (!text && !optional) throw new Error(`Missing required param "${name}"`);
  return text;
}
