// The container of one portal. React fills it like any other, but its children really stand in a Vue tree, before an
// empty text node. So they have no wrapper, and Vue can take the first of them for the component's element.
import { keepers } from '../../builtins/placement/child-list';
import { watchRegionsIn } from '../../builtins/placement/Region';
import { TopNode } from '../../builtins/placement/top-node';
import type { Loose } from '../../core/types';
import { nodesBetween } from '../nodes';
import { deferListeners } from './events';

const spans = new WeakMap<EventTarget, Span>();

/** The span that has this node at its top level. */
export const spanOf = (node: EventTarget): Span | undefined => spans.get(node);

export class Span {
  readonly container: Element;
  readonly end = document.createTextNode('');
  /** Vue has unmounted the span and takes the nodes out itself, perhaps after a transition. */
  isReleased = false;
  /** The nodes as React sees them. */
  private readonly children: Node[] = [];
  private lead?: Text;

  constructor(
    parent: Node,
    anchor: Node | null,
    readonly changed: () => void,
  ) {
    parent.insertBefore(this.end, anchor);
    const container = (this.container = Object.assign(imitate(parent), {
      insertBefore: (node: Node, next: ChildNode | null): Loose => (next ?? this.end).before(node),
      removeChild: (node: ChildNode): Loose => node.remove(),
    }) as Element);
    deferListeners(container, (node) => spans.get(node)?.container);
    watchRegionsIn(container);

    const { insertBefore, removeChild } = container;
    container.insertBefore = (node, next) => {
      if (spans.has(node)) this.forget(node);
      this.children.splice(next ? this.children.indexOf(next) : this.children.length, 0, node);
      spans.set(node, this);
      insertBefore(node, next);
      changed();
      return node;
    };
    container.removeChild = (node) => {
      if (this.isReleased) return node;
      this.forget(node);
      removeChild(node);
      changed();
      return node;
    };
  }

  get first(): ChildNode {
    const [child] = this.children;
    return this.lead ?? ((keepers.get(child)?.placeholder ?? child ?? this.end) as ChildNode);
  }

  get nodes(): ChildNode[] {
    return nodesBetween(this.first, this.end);
  }

  /** The nodes of a Transition or KeepAlive come and go without React, so none of them can mark the start. */
  markStartIfNeeded(): void {
    const isRestless = (node: Node) => keepers.get(node) instanceof TopNode || (keepers.get(node) as Loose)?.isInRegion;
    if (this.lead || !this.children.some(isRestless)) return;
    const { first } = this;
    first.before((this.lead = document.createTextNode('')));
  }

  private forget(node: Node): void {
    const index = this.children.indexOf(node);
    if (index >= 0) this.children.splice(index, 1);
  }
}

/** React takes the namespace of new elements, and which of them are allowed, from the container. */
function imitate(parent: Node): Element {
  const { namespaceURI, localName } = parent as Element;
  const isOrdinary = localName && !/-|^(html|head|body|template)$/.test(localName);
  return isOrdinary ? document.createElementNS(namespaceURI, localName) : document.createElement('div');
}
