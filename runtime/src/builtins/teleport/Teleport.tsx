import { createElement, useLayoutEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { renderSlot } from '../../component/slots';
import { warn } from '../../core/errors';
import { inject } from '../../core/inject';
import { onBeforeUnmount } from '../../core/lifecycle';
import { observer } from '../../core/observer';
import { queuePostJob } from '../../core/scheduler';
import { useSetup } from '../../core/setup';
import { waitKey } from '../branches/wait';
import { keepers } from '../placement/child-list';
import { SCAFFOLD_TAG, scaffolding } from '../placement/fibers';
import { ANCHOR_ATTRIBUTE, watchRegionsIn } from '../placement/Region';
import { eventFence } from './event-fence';
import { Outpost } from './outpost';

export interface TeleportProps {
  /** An element, or a selector for one. */
  to?: string | Element | ShadowRoot | null;
  /** Show the content where it is written. */
  disabled?: boolean | '';
  /** Changes nothing: the target is always looked for after the update has been rendered. */
  defer?: boolean;
  children?: ReactNode;
}

const find = (to: TeleportProps['to']) => (typeof to === 'string' ? document.querySelector(to) : (to ?? null));

/** The outer portal only has to exist: nothing in it is ever shown, and no event reaches it. */
let nowhere: DocumentFragment | undefined;
function getNowhere(): DocumentFragment {
  if (!nowhere)
    scaffolding.add((nowhere = Object.assign(document.createDocumentFragment(), { addEventListener() {} })));
  return nowhere;
}

function setUp(props: TeleportProps) {
  const outpost = new Outpost(props.disabled ? null : find(props.to));
  const marker = document.createComment('');
  const wait = inject(waitKey);
  let found: { to: TeleportProps['to']; target: ParentNode } | undefined;
  let isGone = false;

  function place({ isLastTry = false } = {}): void {
    const { to, disabled } = props;
    if (isGone) return;
    if (disabled || disabled === '') return outpost.moveAfter(marker);
    if (wait?.holder) return wait.holder.hold(place);
    // A target that was out of the page for a while, as in a cached view, is still the target.
    const target =
      found && found.to === to ? (found.target.isConnected ? found.target : (find(to) ?? found.target)) : find(to);
    if (target) {
      found = { to, target };
      outpost.moveInto(target);
    } else if (isLastTry) warn(`Teleport found no target for "${to}".`);
    else queuePostJob(() => place({ isLastTry: true }));
  }

  function remove(): void {
    marker.remove();
    outpost.isCarriedOff = false;
  }

  /** React needs an element to tell us the place. A comment then stands in for it, out of sight of selectors. */
  function anchor(element: HTMLTemplateElement | null): void {
    if (!element?.parentNode) return;
    watchRegionsIn(element.parentNode);
    element.replaceWith(marker);
    keepers.set(element, { placeholder: marker, moved: place, remove });
  }

  onBeforeUnmount(() => {
    isGone = true;
    // Unless React goes on to remove the anchor itself.
    outpost.isCarriedOff = outpost.isAfter(marker);
    outpost.dispose();
  });
  return { container: outpost.container, fence: eventFence(() => outpost.parent), anchor, place };
}

/** Comes before the content, so that the content's own layout effects find it in the page. */
function Placer({ place }: { place(): void }): null {
  useLayoutEffect(() => place());
  return null;
}

/** Shows its children at the end of another element. They keep their context, and their events follow the DOM. */
export const Teleport = /* @__PURE__ */ observer(
  (props: TeleportProps) => {
    const { container, fence, anchor, place } = useSetup(() => setUp(props));
    const content = createPortal(renderSlot(props), container);
    return (
      <>
        <template ref={anchor} {...{ [ANCHOR_ATTRIBUTE]: '' }} />
        <Placer place={place} />
        {createPortal(createElement(SCAFFOLD_TAG, fence, content), getNowhere())}
      </>
    );
  },
  { name: 'Teleport', abstract: true },
);
