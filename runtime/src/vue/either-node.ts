// Code that calls `h` outside a render cannot know who will show the result: it may be a table's column, a message
// box, or `Dynamic`. So it gets one object that is a React element and a Vue node at once.
import { createElement, type ReactElement } from 'react';
import { createVNode, getCurrentInstance, markRaw, setBlockTracking, toRaw } from 'vue';
import { Dynamic } from '../component/dynamic';
import type { Data, Loose } from '../core/types';
import { asOne, evaluate } from './from-vue/to-vnodes';
import { instanceOf } from './instances';

/** The two kinds of node share `type` and `props`, so the type has to be a component to both. */
export function makeDynamicServeVue(): void {
  Object.assign(Dynamic, {
    props: ['is'],
    setup(props: Data) {
      const instance = instanceOf(getCurrentInstance()!);
      return () => asOne(evaluate(() => toRaw(props.is), { instance }));
    },
  });
}

export function eitherNode(element: ReactElement): Loose {
  setBlockTracking(-1);
  const vnode = createVNode({});
  setBlockTracking(1);
  // React's own props object complains when Vue looks for a key in it.
  const props = { is: markRaw(Object.create(element)) };
  return markRaw({ ...vnode, ...createElement(Dynamic, { ...props, key: element.key ?? undefined }), props });
}
