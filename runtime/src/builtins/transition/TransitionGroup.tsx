import { createElement, useInsertionEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { declared } from '../../component/prop-rules';
import { active } from '../../core/instance';
import { observer } from '../../core/observer';
import { queueEffect } from '../../core/scheduler';
import { evaluated } from '../children';
import { Region } from '../placement/Region';
import { prepareMoves } from './moves';
import { TRANSITION_PROP_NAMES, type TransitionGroupProps } from './props';
import { useAnimator } from './use-animator';

/** Runs when React has changed all that comes earlier in the page. As in Vue, being pushed by that is not a move. */
function BeforeItemsChange({ run }: { run(): void }): null {
  useInsertionEffect(run);
  return null;
}

/** Plays the entrances, exits and moves of a list's keyed items. */
export const TransitionGroup = /* @__PURE__ */ observer(
  (props: TransitionGroupProps & { children?: ReactNode }) => {
    const instance = active.render!;
    const animator = useAnimator(props, { isGroup: true });

    const region = useRef<Region>(null);
    const playMoves = useRef<() => void>(undefined);

    function measure(): void {
      const nodes = [...(region.current?.nodes ?? [])];
      const items = nodes.filter((item) => item.animator === animator).map(({ node }) => node as HTMLElement);
      playMoves.current = prepareMoves(items, props.moveClass || `${props.name || 'v'}-move`, animator);
    }
    useLayoutEffect(() => queueEffect(instance, playMoves.current!));

    const content = (
      <>
        <BeforeItemsChange run={measure} />
        <Region ref={region} animator={animator}>
          {evaluated(props.children)}
        </Region>
      </>
    );
    return props.tag ? createElement(props.tag, null, content) : content;
  },
  declared({ name: 'TransitionGroup', props: /* @__PURE__ */ TRANSITION_PROP_NAMES.concat('tag', 'moveClass') }),
);
