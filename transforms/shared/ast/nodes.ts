// Babel's nodes, with the few fields that editing and printing add to them.
import { VISITOR_KEYS, type Node } from '@babel/types';
import { layoutOf, type Visit } from './layouts';
import type { Listing } from './node-index';
import type { Scope } from './scope';

export type { Node };
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export interface Source {
  text: string;
  /** Code of our own, which the printer adapts to the file's style. */
  isSnippet: boolean;
  /** Its nodes keep Babel's `loc`, which only plugins and users of the API read. */
  hasLines: boolean;
}

/** A node as it was parsed. It never changes, and its children are `Original`s too. */
export interface Original {
  type: Node['type'];
  start: number;
  end: number;
  from: Source;
  owner?: Original;
  ownerKey?: string;
  ownerIndex?: number;
  [field: string]: unknown;
}

/** The comments and line breaks that belong to an item of a list. */
export interface Trivia {
  /** The lines above the item: comments, and `''` for a blank line. */
  above: string[];
  /** Comments on the item's own line, with their spacing. */
  before: string;
  after: string;
  ownLine: boolean;
  /** Asks for a blank line above, whatever the item had. */
  blankAbove?: boolean;
}

export interface Editable {
  parent?: Node;
  was?: Original;
  /** The list item whose place and comments this node took over. */
  standsFor?: Original;
  trivia?: Partial<Trivia>;
  /** New comments to print above a statement, a member or a JSX branch. */
  notes?: string[];
  /** Print this JSX between parentheses, on lines of its own. */
  asBlock?: boolean;
  listedIn?: Listing;
  /** What a walk has found out about the node. See `newMark`. */
  mark?: number;
  /** What the node declares, until an edit changes that. */
  declares?: Scope;
}

declare module '@babel/types' {
  interface Program {
    /** The file's path in the project. */
    sourceFile?: string;
    typescript?: boolean;
    /** The names that a build plugin imports by itself. */
    autoImports?: Record<string, { from: string; imported: string }>;
  }
}

export const fields = (node: Node): Record<string, unknown> => node as unknown as Record<string, unknown>;

export const childKeys = (node: { type: string }): readonly string[] => VISITOR_KEYS[node.type] ?? [];

export const forEachChild = (node: Node, visit: Visit): void => layoutOf(node).forEachChild(node, visit);

/** Visits parents first. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const enter = (node: Node): void => {
    if (visit(node) !== false) forEachChild(node, enter);
  };
  enter(root);
}

export function some(root: Node, test: (node: Node) => unknown): boolean {
  let found = false;
  walk(root, (node) => !(found ||= Boolean(test(node))));
  return found;
}

export function closest<Found extends Node>(node: Node, test: (node: Node) => node is Found): Found | undefined;
export function closest(node: Node, test: (node: Node) => unknown): Node | undefined;
export function closest(node: Node, test: (node: Node) => unknown): Node | undefined {
  let current = node.parent;
  while (current && !test(current)) current = current.parent;
  return current;
}

export const contains = (outer: Node, inner: Node): boolean =>
  outer === inner || closest(inner, (node) => node === outer) !== undefined;

/** The text that a node was parsed from. */
export const originalText = ({ was }: Node): string => (was ? was.from.text.slice(was.start, was.end) : '');

export const isOneLine = ({ from, start, end }: Original): boolean => !from.text.slice(start, end).includes('\n');

let lastMark = 0;

/** A value for `mark` that no node has yet. Marking costs much less than a set of nodes. */
export const newMark = (): number => ++lastMark;
