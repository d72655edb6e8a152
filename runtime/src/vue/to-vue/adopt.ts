// A library may be handed a migrated component anywhere: `dialog.open(Form)`, `{ icon: Star }`. Vue takes React's
// object for options that lack a render function. The instance is given one, which shows the component's host.
import { createVNode, shallowRef } from 'vue';
import type { Data } from '../../core/types';
import type { VueInstance } from '../instances/current';
import { forwarding, hostFor } from './host';

const adopted = new WeakSet<object>();

/** Call this whenever an instance becomes current. The first time is after Vue has looked for a render function. */
export function adoptIfReact(vue: VueInstance): void {
  const type: Data = vue.type;
  if (!type.$$typeof || type.standsFor || adopted.has(vue)) return;
  adopted.add(vue);
  const host = shallowRef();
  vue.inheritAttrs = false;
  vue.exposed = forwarding(Object.defineProperty({ current: null }, 'current', { get: () => host.value }));
  vue.render = () => {
    const given = Object.entries(vue.vnode.props ?? {}).filter(([key]) => !/^(key$|ref(_|$)|onVnode)/.test(key));
    return createVNode(
      hostFor(type),
      { ...Object.fromEntries(given), ref: vue.vnode.ref ? host : undefined },
      { ...vue.slots },
    );
  };
}
