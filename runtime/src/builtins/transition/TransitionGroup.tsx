import { createElement, type ReactNode } from 'react';
import { declared } from '../../component/prop-rules';
import { active } from '../../core/instance';
import { observer } from '../../core/observer';
import { queueEffect } from '../../core/scheduler';
import { evaluated } from '../children';
import { Region } from '../placement/Region';
import type { TopNode } from '../placement/top-node';
import { prepareMoves } from './moves';
import { TRANSITION_PROP_NAMES, type TransitionGroupProps } from './props';
import { useAnimator } from './use-animator';

/** Plays the entrances, exits and moves of a list's keyed items. */
export const TransitionGroup = /* @__PURE__ */ observer(
  (props: TransitionGroupProps & { children?: ReactNode }) => {
    const instance = active.render!;
    const animator = useAnimator(props, { isGroup: true });

    function aroundUpdate(nodes: Set<TopNode>): () => void {
      const items = [...nodes].filter((item) => item.animator === animator).map(({ node }) => node as HTMLElement);
      const playMoves = prepareMoves(items, props.moveClass || `${props.name || 'v'}-move`, animator);
      return () => queueEffect(instance, playMoves);
    }

    const region = (
      <Region animator={animator} aroundUpdate={aroundUpdate}>
        {evaluated(props.children)}
      </Region>
    );
    return props.tag ? createElement(props.tag, null, region) : region;
  },
  declared({ name: 'TransitionGroup', props: /* @__PURE__ */ TRANSITION_PROP_NAMES.concat('tag', 'moveClass') }),
);
