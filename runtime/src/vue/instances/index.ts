// Each instance has a counterpart on the other side, which shares its scope, provides and hooks. So the two kinds form
// one chain of parents, and a composable works in either, whether it imports from Vue or from the runtime.
import { callWithAsyncErrorHandling } from 'vue';
import { describeInstance } from '../../component/instance-api';
import type { HookName, Instance } from '../../core/instance';
import type { AnyFunction, Data, Loose } from '../../core/types';
import { contextOf, vueContextOf } from './app-context';
import { withCurrentInstance, type VueInstance } from './current';
import { givenProps, vueTypeOf } from './declarations';
import { HOOK_KEYS } from './hook-keys';

const counterparts = new WeakMap<object, Loose>();

function pair<Made extends object>(original: object, made: Made): Made {
  counterparts.set(original, made).set(made, original);
  return made;
}

export function vueInstanceOf(instance: Instance): VueInstance {
  return counterparts.get(instance) ?? pair(instance, createVueFace(instance));
}

export function instanceOf(vue: VueInstance): Instance {
  return counterparts.get(vue) ?? pair(vue, createFace(vue));
}

const orders = new WeakMap<Instance, number>();

/** Vue runs jobs in the order of its instances' ids. Ours take their turn after the nearest Vue component above. */
export function turnOf(instance: Instance | null): number {
  if (!instance) return -1;
  if (!orders.has(instance))
    orders.set(instance, 'vue' in instance ? (instance as Data).vue.uid : turnOf(instance.parent));
  return orders.get(instance)!;
}

/** The id of an instance's counterpart: unique, and such that its watchers in Vue's queue run before it renders. */
export const placeOf = (instance: Instance): number => turnOf(instance) + 0.25 + instance.uid * 1e-9;

/** The instances that have a watcher in Vue's queue, such as a store's subscription, and those above one. */
export const watching = new WeakSet<Instance>();
export const aboveWatching = new WeakSet<Instance>();

/** Vue asks for an instance's id when it gives it a watcher. */
function noteWatcher(instance: Instance): void {
  watching.add(instance);
  for (let above = instance.parent; above && !aboveWatching.has(above); above = above.parent) aboveWatching.add(above);
}

export const isUnderVueKeepAlive = ({ parent }: VueInstance): boolean =>
  !!parent && (!!(parent.type as Data).__isKeepAlive || isUnderVueKeepAlive(parent));

/** A prototype whose members are read from, and written to, an object that `holder` finds. */
function forward(prototype: Data, keys: string, holder: (face: Loose) => Data): Data {
  for (const key of keys.split(' ')) {
    Object.defineProperty(prototype, key, {
      get() {
        return holder(this)[key];
      },
      set(value) {
        holder(this)[key] = value;
      },
    });
  }
  return prototype;
}

let vueFace: Data | undefined;

function createVueFace(instance: Instance): VueInstance {
  if (!vueFace) {
    // Vue sets flags on the `effect` and `job` of the component whose elements it patches.
    vueFace = { suspense: null, isDeactivated: false, __v_skip: true, effect: { flags: 0 }, job: { flags: 0 } };
    forward(vueFace, 'props scope provides exposed isMounted isUnmounted', (face) => face.instance);
    Object.defineProperty(vueFace, 'type', {
      get() {
        // Libraries keep things on it, so it lasts until the component declares more.
        const { type, rules } = this.instance;
        if (this.known?.type !== type || this.known.rules !== rules)
          this.known = { type, rules, made: vueTypeOf(this.instance) };
        return this.known.made;
      },
    });
    forward(vueFace, 'proxy attrs slots refs emit update', (face) => describeInstance(face.instance));
    for (const [name, key] of Object.entries(HOOK_KEYS)) {
      Object.defineProperty(vueFace, key, {
        get() {
          // Vue's KeepAlive has these two on its own list.
          return /activated/.test(name) && isUnderVueKeepAlive(this) ? [] : (this.instance.hooks[name] ??= []);
        },
      });
    }
  }
  const parent = instance.parent && vueInstanceOf(instance.parent);
  const appContext = vueContextOf(instance.app);
  // Vue takes it that a root has provides of its own.
  if (!parent && instance.provides === instance.app?.provides) instance.provides = Object.create(instance.provides);
  const vnode = {
    type: instance.type,
    appContext,
    shapeFlag: 4,
    get el() {
      return describeInstance(instance).vnode.el;
    },
    get props() {
      return givenProps(instance);
    },
  };
  const face = Object.assign(Object.create(vueFace), { instance, parent, appContext, vnode, ctx: {}, setupState: {} });
  Object.defineProperty(face, 'uid', { get: () => (noteWatcher(instance), placeOf(instance)) });
  return Object.assign(face, {
    root: parent?.root ?? face,
    ids: parent?.ids ?? ((appContext as Data).ids ??= ['', 0, 0]),
    subTree: Object.create(vnode, { type: { value: Symbol.for('v-fgt') }, shapeFlag: { value: 0 } }),
  });
}

function hooksOf(vue: VueInstance): Instance['hooks'] {
  function listOf(name: HookName) {
    const add = (hook: AnyFunction) =>
      (vue[HOOK_KEYS[name]] ??= []).push((...args: unknown[]) =>
        withCurrentInstance(vue, () => vue.scope.run(() => callWithAsyncErrorHandling(hook, vue, name as Loose, args))),
      );
    return Object.assign([...(vue[HOOK_KEYS[name]] ?? [])], { push: add });
  }
  return new Proxy({}, { get: (_, name: HookName) => listOf(name) });
}

let face: Data | undefined;

/** Every Vue component gets one of these, so it holds next to nothing until it is asked. */
function createFace(vue: VueInstance): Instance {
  face ??= forward(
    {
      isCommitted: true,
      get parent() {
        return this.vue.parent && instanceOf(this.vue.parent);
      },
      get root() {
        return this.parent?.root ?? this;
      },
      get uid() {
        return this.parent?.uid ?? -1;
      },
      get app() {
        return contextOf(this.vue.appContext);
      },
      get hooks() {
        return hooksOf(this.vue);
      },
      get given() {
        return this.vue.vnode.props ?? {};
      },
      findElement() {
        return this.vue.vnode.el;
      },
    } as Data,
    'type props scope provides exposed isMounted isUnmounted proxy attrs slots refs emit update vnode appContext',
    (made) => made.vue,
  );
  return Object.assign(Object.create(face), { vue });
}
