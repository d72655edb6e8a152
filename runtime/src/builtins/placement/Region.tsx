import { Component, type ReactNode } from 'react';
import { ParentContext } from '../../core/instance';
import type { Animator, Identity } from '../transition/animator';
import { keepers, watchChildList } from './child-list';
import { fiberOfComponent, fiberOfNode, isScaffold, ownersOf, parentNodeOf, topNodesOf, type Fiber } from './fibers';
import { TopNode, type Zone } from './top-node';

interface RegionProps {
  /** Keep the nodes out of the document. They stay mounted. */
  concealed?: boolean;
  /** Overrides `concealed` by what is known only once the children have rendered. */
  isAboutToShow?(): boolean;
  /** Plays the entrances and exits of the elements. */
  animator?: Animator;
  children?: ReactNode;
}

/** Takes charge of the top-level DOM nodes of its children, however deep the components that render them. */
export class Region extends Component<RegionProps> implements Zone {
  readonly nodes = new Set<TopNode>();
  committed = false;
  private isToldToConceal = this.props.concealed ?? false;

  get concealed(): boolean {
    return this.isToldToConceal && !this.props.isAboutToShow?.();
  }

  /** The transition that a change of `concealed` is played by. */
  get outerAnimator(): Animator | undefined {
    return animatingOwner(ownersOf(fiberOfComponent(this)))?.props.animator;
  }

  componentDidMount(): void {
    if (this.committed) return;
    this.committed = true;
    const fiber = fiberOfComponent(this);
    watchRegionsIn(parentNodeOf(fiber));
    for (const node of topNodesOf(fiber)) if (!keepers.has(node)) adopt(node)?.arrive();
  }

  /** What leaves does so before React inserts its successor, and what returns does so after. */
  getSnapshotBeforeUpdate(): null {
    if (this.props.concealed) this.conceal(true);
    return null;
  }

  componentDidUpdate(): void {
    if (!this.props.concealed) this.conceal(false);
  }

  private conceal(concealed: boolean): void {
    if (this.isToldToConceal === concealed) return;
    this.isToldToConceal = concealed;
    for (const node of this.nodes) node.refresh();
  }

  render(): ReactNode {
    return this.props.children;
  }
}

const regionOf = ({ stateNode }: Fiber): Region | undefined => (stateNode instanceof Region ? stateNode : undefined);

/** As in Vue, an outer transition replaces one at the root of its child; a group's own items are out of its reach. */
function animatingOwner(owners: Fiber[]): Region | undefined {
  let found: Region | undefined;
  for (const owner of owners) {
    if (found && (found.props.animator!.isGroup || isScaffold(owner))) break;
    if (regionOf(owner)?.props.animator) found = regionOf(owner);
  }
  return found;
}

/** The mark of the element that holds a Teleport's place. Teleport keeps that one itself. */
export const ANCHOR_ATTRIBUTE = 'data-teleport-anchor';

function adopt(node: Node, { isInserting = false } = {}): TopNode | undefined {
  const fiber = fiberOfNode(node);
  const isElement = node.nodeType === Node.ELEMENT_NODE;
  if (!fiber || (isElement && (node as Element).hasAttribute(ANCHOR_ATTRIBUTE))) return undefined;
  const owners = ownersOf(fiber);
  const regions = owners.flatMap((owner) => regionOf(owner) ?? []);
  const animating = isElement ? animatingOwner(owners) : undefined;
  // Whether a first element appears depends on its `show` binding, which is attached later in the commit.
  if (regions.length === 0 || (isInserting && animating?.committed === false)) return undefined;

  animating?.props.animator!.claim(node as HTMLElement, identityOf([fiber, ...owners], animating));
  return new TopNode(node as ChildNode, regions, animating?.props.animator);
}

/** For nodes that React does not know of: the regions around the element that holds their place. */
export function surroundingsOf(anchor: Node) {
  const fiber = fiberOfNode(anchor)!;
  const owners = ownersOf(fiber);
  function claim(element: HTMLElement): Animator | undefined {
    const animating = animatingOwner(owners);
    animating?.props.animator!.claim(element, identityOf([fiber, ...owners], animating));
    return animating?.props.animator;
  }
  return { regions: owners.flatMap((owner) => regionOf(owner) ?? []), claim };
}

function identityOf(fibers: Fiber[], region: Region): Identity {
  const inside = fibers.slice(
    0,
    fibers.findIndex(({ stateNode }) => stateNode === region),
  );
  // The provider of an instance has that instance's number as its key.
  return {
    path: inside.flatMap(({ type, key }) => (type === ParentContext ? [] : [type, key])),
    instance: inside.find((fiber) => fiber.type === ParentContext || isScaffold(fiber))?.key,
  };
}

export function watchRegionsIn(parent: Node): void {
  watchChildList(parent, (node, put) => {
    const adopted = adopt(node, { isInserting: true });
    if (adopted) adopted.arrive(put);
    else put(node);
  });
}
