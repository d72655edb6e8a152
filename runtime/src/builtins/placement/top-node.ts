// A DOM node at the top level of one or more regions. It is in the page unless one of them is concealed.
import type { Animator } from '../transition/animator';
import { keepers, type Keeper } from './child-list';

export interface Zone {
  readonly nodes: Set<TopNode>;
  readonly concealed: boolean;
}

/** How to move a run of nodes that someone else keeps. The top node is then only the one that is animated. */
export interface Carrier {
  putAway(): void;
  putBack(): void;
  takeOut(): void;
}

export class TopNode implements Keeper {
  private standIn?: Comment;
  private shown: boolean;
  private removed = false;
  private isLeaving = false;

  /** `animator` is given for elements only. */
  constructor(
    readonly node: ChildNode,
    private readonly zones: Zone[],
    readonly animator: Animator | undefined,
    private readonly carrier?: Carrier,
  ) {
    this.shown = this.shouldShow;
    if (!carrier) keepers.set(node, this);
    for (const zone of zones) zone.nodes.add(this);
  }

  get placeholder(): Node {
    return this.standIn ?? this.node;
  }

  get isShown(): boolean {
    return this.shown;
  }

  private get shouldShow(): boolean {
    return !this.zones.some((zone) => zone.concealed);
  }

  /** Without `put`, React has placed the node already. */
  arrive(put?: (placeholder: Node) => void): void {
    const insert = (): void => put?.(this.placeholder);
    if (this.shown) return this.enter(insert);
    this.hide();
    insert();
  }

  /** After one of its zones was concealed or revealed. */
  refresh(): void {
    if (this.shown === this.shouldShow) return;
    this.shown = !this.shown;
    if (!this.shown) return this.leave();
    this.enter(() => {
      this.carrier?.putBack();
      this.standIn?.replaceWith(this.node);
      this.standIn = undefined;
    });
  }

  remove(): void {
    this.removed = true;
    keepers.delete(this.node);
    for (const zone of this.zones) zone.nodes.delete(this);
    // One that is neither shown nor stood in for is leaving already.
    if (this.shown) this.leave();
    else if (this.carrier && !this.isLeaving) this.carrier.takeOut();
    else this.standIn?.remove();
  }

  private enter(insert: () => void): void {
    if (this.animator) this.animator.enter(this.node as HTMLElement, insert);
    else insert();
  }

  private leave(): void {
    const takeOut = (): void => {
      this.isLeaving = false;
      if (!this.removed) this.hide();
      else if (this.carrier) this.carrier.takeOut();
      else this.node.remove();
    };
    this.isLeaving = true;
    if (this.animator) this.animator.leave(this.node as HTMLElement, takeOut);
    else takeOut();
  }

  private hide(): void {
    if (this.carrier) return this.carrier.putAway();
    this.standIn = document.createComment('');
    this.node.replaceWith(this.standIn);
  }
}
