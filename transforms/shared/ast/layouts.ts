// The hottest loops over a tree, compiled once for each type of node.
// One loop for all types reads `node[key]` on hundreds of object shapes, which V8 cannot cache. Code that
// spells out one type's fields sees one or two shapes, and runs several times faster.
import { NODE_FIELDS, VISITOR_KEYS, type Node } from '@babel/types';
import type { Original, Source } from './nodes';

export type Visit = (child: Node, key: string, parent: Node) => void;
export type Recorder = (parsed: Node, owner?: Original, key?: string, index?: number) => Original;

interface Layout {
  forEachChild(node: Node, visit: Visit): void;
  /** The parser's node as one of fixed shape, which is its own `was`. The children's come from `record`. */
  record(parsed: Node, from: Source, record: Recorder, owner?: Original, key?: string, index?: number): Original;
  /** A copy with no parent and no comments of its own. The children's copies come from `clone`. */
  copy(node: Node, clone: (child: Node) => Node): Node;
  /** Whether a name, an operator or a flag differs from the record. */
  hasNewScalar(node: Node, was: Original): boolean;
  /** Whether the children are the recorded ones, in their places and with no comments added. */
  hasOldChildren(node: Node, was: Original): boolean;
}

const SCALARS = ['name', 'value', 'operator', 'kind', 'computed', 'optional', 'generator', 'importKind', 'static'];
const COMMON = ['start', 'end', 'extra'];

const layouts = new Map<string, Layout>();

export const layoutOf = ({ type }: { type: string }): Layout =>
  layouts.get(type) ?? layouts.set(type, compile(type)).get(type)!;

function isOld(item: Node | null | undefined, old: Original | null | undefined): boolean {
  return item ? item.was === old && !!old && !item.notes && !item.trivia && !item.standsFor : !old;
}

function areOld(items: (Node | null)[], olds: (Original | null)[] | undefined): boolean {
  if (items.length !== (olds?.length ?? 0)) return false;
  for (let index = 0; index < items.length; index++) if (!isOld(items[index], olds![index])) return false;
  return true;
}

function visitAll(items: (Node | null)[], visit: Visit, key: string, parent: Node): void {
  for (let index = 0; index < items.length; index++) if (items[index]) visit(items[index]!, key, parent);
}

function recordAll(items: (Node | null)[], record: Recorder, owner: Original, key: string): (Original | null)[] {
  const records = items.slice() as (Original | null)[];
  for (let index = 0; index < items.length; index++)
    if (items[index]) records[index] = record(items[index]!, owner, key, index);
  return records;
}

function cloneAll(items: (Node | null)[], clone: (child: Node) => Node): (Node | null)[] {
  const copies = items.slice();
  for (let index = 0; index < items.length; index++) if (items[index]) copies[index] = clone(items[index]!);
  return copies;
}

/** Only Babel's own field names go into the code. */
function compile(type: string): Layout {
  const children = VISITOR_KEYS[type] ?? [];
  const own = [...Object.keys(NODE_FIELDS[type] ?? {}), ...(/^Object(Property|Method)$/.test(type) ? ['method'] : [])];
  const each = (keys: readonly string[], write: (key: string) => string) => keys.map(write).join('\n');
  const fields = `type, ${each([...COMMON, ...own], (key) => `${key}: node.${key},`)}`;
  const code = `return {
    forEachChild(node, visit) {
      let value;
      ${each(
        children,
        (key) => `
        if ((value = node.${key})) Array.isArray(value) ? visitAll(value, visit, '${key}', node) : visit(value, '${key}', node);`,
      )}
    },
    record(node, from, record, owner, ownerKey, ownerIndex) {
      const loc = from.hasLines ? node.loc : undefined;
      const was = { ${fields} loc, parent: owner, was: undefined, from, owner, ownerKey, ownerIndex };
      was.was = was;
      let value;
      ${each(
        children,
        (key) => `
        if ((value = node.${key})) was.${key} = Array.isArray(value) ? recordAll(value, record, was, '${key}') : record(value, was, '${key}');`,
      )}
      return was;
    },
    copy(node, clone) {
      const copy = {
        ${fields} loc: node.loc, parent: undefined, was: node.was, trivia: node.trivia, asBlock: node.asBlock,
        standsFor: undefined, notes: undefined, listedIn: undefined, mark: 0,
      };
      let value;
      ${each(
        children,
        (key) => `
        if ((value = node.${key})) copy.${key} = Array.isArray(value) ? cloneAll(value, clone) : clone(value);`,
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
  const helpers = { type, isOld, areOld, visitAll, recordAll, cloneAll };
  return new Function(...Object.keys(helpers), code)(...Object.values(helpers));
}
