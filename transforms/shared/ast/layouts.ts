// The hottest loops over a tree, compiled once for each type of node.
// One loop for all types reads `node[key]` on hundreds of object shapes, which V8 cannot cache. Code that
// spells out one type's fields sees one or two shapes, and runs several times faster.
import { NODE_FIELDS, VISITOR_KEYS, type Node } from '@babel/types';
import type { Original, Source } from './nodes';

export type Visit = (child: Node, key: string, parent: Node) => void;
export type Recorder = (child: Node, parent: Node, owner: Original, key: string, index?: number) => Original;

interface Layout {
  forEachChild(node: Node, visit: Visit): void;
  /** Sets `parent` and `was`. The children's records come from `record`. */
  record(node: Node, parent: Node | undefined, place: Place, record: Recorder): Original;
  /** A copy with no parent and no comments of its own. The children's copies come from `clone`. */
  copy(node: Node, clone: (child: Node) => Node): Node;
  /** Whether a name, an operator or a flag differs from the record. */
  hasNewScalar(node: Node, was: Original): boolean;
  /** Whether the children are the recorded ones, in their places and with no comments added. */
  hasOldChildren(node: Node, was: Original): boolean;
}

interface Place {
  from: Source;
  owner?: Original;
  ownerKey?: string;
  ownerIndex?: number;
}

const SCALARS = ['name', 'value', 'operator', 'kind', 'computed', 'optional', 'generator', 'importKind', 'static'];
const COMMON = ['type', 'start', 'end', 'loc', 'extra'];

const layouts = new Map<string, Layout>();

export const layoutOf = ({ type }: { type: string }): Layout =>
  layouts.get(type) ?? layouts.set(type, compile(type)).get(type)!;

function isOld(item: Node | null | undefined, old: Original | null | undefined): boolean {
  return item ? item.was === old && !!old && !item.notes && !item.trivia && !item.standsFor : !old;
}

function areOld(items: (Node | null)[], olds: (Original | null)[] | undefined): boolean {
  return items.length === (olds?.length ?? 0) && items.every((item, index) => isOld(item, olds![index]));
}

/** Only Babel's own field names go into the code. */
function compile(type: string): Layout {
  const children = VISITOR_KEYS[type] ?? [];
  const own = Object.keys(NODE_FIELDS[type] ?? {});
  const each = (keys: readonly string[], write: (key: string) => string) => keys.map(write).join('\n');
  const code = `return {
    forEachChild(node, visit) {
      let value;
      ${each(
        children,
        (key) => `
        if (Array.isArray((value = node.${key}))) { for (const item of value) if (item) visit(item, '${key}', node); }
        else if (value) visit(value, '${key}', node);`,
      )}
    },
    record(node, parent, { from, owner, ownerKey, ownerIndex }, record) {
      const was = { from, owner, ownerKey, ownerIndex, ${each([...COMMON, ...own], (key) => `${key}: node.${key},`)} };
      node.parent = parent;
      node.was = was;
      let value;
      ${each(
        children,
        (key) => `
        if (Array.isArray((value = node.${key}))) was.${key} = value.map((item, index) => item && record(item, node, was, '${key}', index));
        else if (value) was.${key} = record(value, node, was, '${key}');`,
      )}
      return was;
    },
    copy(node, clone) {
      const copy = { ...node, parent: undefined, standsFor: undefined, notes: undefined };
      let value;
      ${each(
        children,
        (key) => `
        if ((value = node.${key})) copy.${key} = Array.isArray(value) ? value.map((item) => item && clone(item)) : clone(value);`,
      )}
      return copy;
    },
    hasNewScalar: (node, was) => false
      ${each(
        SCALARS.filter((key) => own.includes(key)),
        (key) => `|| (node.${key} !== was.${key} && typeof was.${key} !== 'object')`,
      )},
    hasOldChildren: (node, was) => node.async === was.async
      ${each(children, (key) => `&& (Array.isArray(node.${key}) ? areOld : isOld)(node.${key}, was.${key})`)},
  };`;
  return new Function('isOld', 'areOld', code)(isOld, areOld);
}
