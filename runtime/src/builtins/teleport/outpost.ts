// The container of a Teleport's portal. React fills it like any other, but its children really stand between two
// markers elsewhere. So the content has no wrapper, and can move without being mounted again.
import { scaffolding } from '../placement/fibers';
import { watchRegionsIn } from '../placement/Region';

type Listener = Parameters<EventTarget['addEventListener']>;

export class Outpost {
  readonly container: Element | DocumentFragment;
  /** The content is in place inside an element that has been removed, and stays in it while that plays its exit. */
  isCarriedOff = false;
  private readonly start = document.createTextNode('');
  private readonly end = document.createTextNode('');
  /** React listens on a portal's container, which no event reaches. Its listeners go on the children instead. */
  private readonly listeners: Listener[] = [];
  private readonly listening = new WeakSet<Node>();

  constructor(target: Node | null) {
    // React takes the namespace of new elements from the container.
    const isSvg = target instanceof SVGElement && target.localName !== 'foreignObject';
    this.container = isSvg ? document.createElementNS(target.namespaceURI, 'g') : document.createDocumentFragment();
    this.park();
    Object.assign(this.container, {
      addEventListener: (...listener: Listener) => void this.listeners.push(listener),
      insertBefore: (node: Node, next: ChildNode | null) => (next ?? this.end).before(node),
      removeChild: (node: ChildNode) => node.remove(),
    });
    scaffolding.add(this.container);
    watchRegionsIn(this.container);

    const { insertBefore: insert, removeChild: remove } = this.container;
    this.container.removeChild = (node) => (this.isCarriedOff ? node : remove(node)) as typeof node;
    this.container.insertBefore = (node, next) => {
      this.listenOn(node);
      return insert(node, next) as typeof node;
    };
  }

  /** The element that the content is in now. */
  get parent(): Node | null {
    return this.end.parentNode;
  }

  moveInto(target: ParentNode): void {
    if (this.parent !== target) target.append(...this.nodes());
  }

  isAfter(anchor: ChildNode): boolean {
    return anchor.nextSibling === this.start;
  }

  moveAfter(anchor: ChildNode): void {
    if (!this.isAfter(anchor)) anchor.after(...this.nodes());
  }

  park(): void {
    document.createDocumentFragment().append(...this.nodes());
  }

  /** React removes the content, which may still have an exit to play. */
  dispose(): void {
    this.start.remove();
    this.end.remove();
  }

  private nodes(): Node[] {
    const nodes: Node[] = [this.start];
    for (let node = this.start.nextSibling; node && node !== this.end; node = node.nextSibling) nodes.push(node);
    return [...nodes, this.end];
  }

  private listenOn(node: Node): void {
    if (node.nodeType !== Node.ELEMENT_NODE || this.listening.has(node)) return;
    this.listening.add(node);
    for (const [type, listener, options] of this.listeners) {
      const captures = typeof options === 'object' ? options.capture : options;
      // Added while the event is on its way down, React's listener comes after the element's own.
      const addLast = (): void => {
        node.removeEventListener(type, listener);
        node.addEventListener(type, listener, options);
      };
      if (captures) node.addEventListener(type, listener, options);
      else node.addEventListener(type, addLast, { capture: true, passive: true });
    }
  }
}
