import type { SetupContext } from '../component/define-component';
import type { ExtractPropTypes } from '../component/prop-types';
import type { ComponentPublicInstance } from '../component/public-instance';
import type { AnyFunction, Data, Loose } from '../core/types';

type Getter = (instance: ComponentPublicInstance) => Loose;
type Watcher = string | AnyFunction | { handler: string | AnyFunction; [option: string]: unknown };

interface KnownOptions<Declaration, E> {
  name?: string;
  props?: Declaration;
  emits?: E;
  inheritAttrs?: boolean;
  setup?(props: ExtractPropTypes<Declaration>, context: SetupContext<E>): Loose;
  data?: Getter;
  computed?: Record<string, Getter | { get: Getter; set?: AnyFunction }>;
  methods?: Record<string, AnyFunction>;
  watch?: Record<string, Watcher | Watcher[]>;
  render?: Getter;
  errorCaptured?: AnyFunction;
  beforeRouteEnter?: AnyFunction;
  beforeRouteUpdate?: AnyFunction;
  beforeRouteLeave?: AnyFunction;
  [custom: string]: unknown;
}

/** An Options API object. The members of its `this` are not typed one by one. */
export type ComponentOptions<Declaration = Loose, E = Loose> = KnownOptions<Declaration, E> &
  ThisType<ComponentPublicInstance>;

/** Options, or a component that has kept its options. */
export type Mixin = Data | AnyFunction;
