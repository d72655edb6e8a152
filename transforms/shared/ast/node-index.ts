// Finds the nodes of a type or a name in a tree that is being edited, without walking all of it again.
// Every node of the tree is in the listing. After an edit the listing may also hold nodes that have left, in any order.
import { addTo } from '../multimap';
import { forEachChild, newMark, type Node } from './nodes';
import type { Name } from './scope';

export interface Listing {
  index: NodeIndex;
  byType: Map<string, Node[]>;
  byName: Map<string, Name[]>;
  size: number;
}

export class NodeIndex {
  /** Grows with every edit. */
  revision = 0;
  private listing!: Listing;
  private listedAt = 0;
  /** How many nodes the searches since the last edit have looked at. */
  private effort = 0;
  private known?: Map<unknown, unknown>;

  constructor(private readonly root: Node) {
    this.listAnew();
  }

  /** Also repairs the parents, so it serves after edits that went around `edit.ts`. */
  listAnew(): void {
    this.listing = { index: this, byType: new Map(), byName: new Map(), size: 0 };
    this.listedAt = this.revision;
    this.add(this.root, '', undefined);
  }

  noteEdit(): void {
    this.revision++;
    this.effort = 0;
    this.known = undefined;
  }

  /** Works something out from the tree, at most once between two edits. */
  untilEdited<Value>(key: unknown, compute: () => Value): Value {
    const known = (this.known ??= new Map());
    if (!known.has(key)) known.set(key, compute());
    return known.get(key) as Value;
  }

  /** Lists what is new at and below a node, and gives it its parents. */
  readonly add = (node: Node, _key: string, parent: Node | undefined): void => {
    const { listing } = this;
    // A node without a parent may be a spread of a listed one.
    const isListed = node.listedIn === listing && node.parent;
    node.parent = parent;
    if (isListed) return;
    node.declares &&= undefined;
    node.listedIn = listing;
    listing.size++;
    const { type } = node;
    addTo(listing.byType, type, node);
    if (type === 'Identifier' || type === 'JSXIdentifier') addTo(listing.byName, node.name, node);
    forEachChild(node, this.add);
  };

  noteName(node: Name): void {
    addTo(this.listing.byName, node.name, node);
  }

  /** False only if no identifier has this text. */
  mayHave(name: string): boolean {
    return this.listing.byName.has(name);
  }

  /** `test` may also be given nodes that have left the tree. */
  ofType(type: string, test?: (node: Node) => unknown): Node[] {
    return this.search(({ byType }) => (test ? byType.get(type)?.filter(test) : byType.get(type)?.slice()));
  }

  named(name: string): Name[] {
    return this.search(({ byName }) => byName.get(name)?.filter((node) => node.name === name));
  }

  private search<Found extends Node>(pick: (listing: Listing) => Found[] | undefined): Found[] {
    if (this.effort > this.listing.size && this.listedAt !== this.revision) this.listAnew();
    const candidates = pick(this.listing) ?? [];
    return this.listedAt === this.revision || !candidates.length ? candidates : this.inTreeOrder(candidates);
  }

  /** Marks the way up from each candidate, and comes down from the root along the marks. */
  private inTreeOrder<Found extends Node>(candidates: Found[]): Found[] {
    const onTheWay = newMark();
    const wanted = newMark();
    for (const candidate of candidates) {
      candidate.mark = wanted;
      for (let node = candidate.parent; node && node.mark !== onTheWay && node.mark !== wanted; node = node.parent)
        node.mark = onTheWay;
    }
    const found: Found[] = [];
    const visit = (node: Node): void => {
      const { mark } = node;
      this.effort++;
      if (mark === wanted) found.push(node as Found);
      if (mark === wanted || mark === onTheWay) forEachChild(node, visit);
    };
    visit(this.root);
    return found;
  }
}

/** Remembers the answer for each node until its tree is edited. */
export function perRevision<Asked extends Node, Answer>(ask: (node: Asked) => Answer): (node: Asked) => Answer {
  const ofParsed = new WeakMap<Node, Answer>();
  return (node) => {
    // The index holds them, because a weak map would keep the tree until V8's next full collection.
    const ofListed = node.listedIn?.index.untilEdited(ask, () => new Map<Node, Answer>());
    // A node that is neither listed nor as parsed can change unnoticed.
    if (!ofListed && (node.was as unknown) !== node) return ask(node);
    const known = ofListed ?? ofParsed;
    if (!known.has(node)) known.set(node, ask(node));
    return known.get(node)!;
  };
}
