// The place of a Vue tree among React's nodes. React holds a `<template>`, which is taken out of the page at once.
// Whatever React then does to that element is done to Vue's nodes, so they need no wrapper.
import { keepers, type Keeper } from '../../builtins/placement/child-list';
import { fiberOfNode, parentNodeOf } from '../../builtins/placement/fibers';
import { surroundingsOf, watchRegionsIn } from '../../builtins/placement/Region';
import { TopNode } from '../../builtins/placement/top-node';
import { queueSettleJob } from '../../core/scheduler';
import { nodesBetween, soleElement } from '../nodes';

export class Placement implements Keeper {
  /** Follows the last of Vue's nodes. */
  readonly end = document.createTextNode('');
  /** Takes the place of the nodes while a KeepAlive or Suspense has them out of the page. */
  private standIn?: Comment;
  private top?: TopNode;

  constructor(
    private readonly anchor: Element,
    private readonly first: () => ChildNode | undefined,
  ) {
    watchRegionsIn(parentNodeOf(fiberOfNode(anchor)!));
    anchor.replaceWith(this.end);
    keepers.set(anchor, this);
  }

  get placeholder(): ChildNode {
    return this.standIn ?? this.first() ?? this.end;
  }

  get nodes(): ChildNode[] {
    return nodesBetween(this.first() ?? this.end, this.end);
  }

  get isInRegion(): boolean {
    return !!this.top;
  }

  move(put: (node: Node) => void): void {
    for (const node of this.standIn ? [this.standIn] : this.nodes) put(node);
  }

  remove(): void {
    if (this.top) this.top.remove();
    else this.discard();
  }

  /** Puts the nodes in the care of the Transition, KeepAlive and Suspense components around them. */
  joinRegions({ mayWait = true } = {}): void {
    const { regions, claim } = surroundingsOf(this.anchor);
    if (!regions.length || !this.end.parentNode) return;
    const element = soleElement(this.nodes);
    // The root may be React's again, which is not committed yet.
    if (!element && mayWait) return queueSettleJob(() => this.joinRegions({ mayWait: false }));
    this.top = new TopNode(element ?? this.end, regions, element && claim(element), {
      putAway: () => {
        const { nodes } = this;
        nodes[0].before((this.standIn = document.createComment('')));
        document.createElement('div').append(...nodes);
      },
      putBack: () => {
        this.standIn?.replaceWith(...this.nodes);
        this.standIn = undefined;
      },
      takeOut: () => this.discard(),
    });
    this.top.arrive();
  }

  private discard(): void {
    for (const node of [...this.nodes, this.standIn]) node?.remove();
  }
}
