// The exports of Vue that the runtime has under the same name. A test holds this list against the runtime.
export const SHARED_EXPORTS = new Set(
  `
  App AppConfig AppContext AsyncComponentLoader AsyncComponentOptions CSSProperties Comment Component
  ComponentCustomProperties ComponentInternalInstance ComponentObjectPropsOptions ComponentOptions
  ComponentPropsOptions ComponentPublicInstance ComputedGetter ComputedRef ComputedSetter CustomRefFactory
  DebuggerEvent DebuggerOptions DeepReadonly DefineComponent Directive DirectiveArguments DirectiveBinding
  DirectiveHook EffectScope EmitFn EmitsOptions ExtractPropTypes ExtractPublicPropTypes Fragment
  FunctionDirective FunctionPlugin FunctionalComponent InjectionKey KeepAlive KeepAliveProps MaybeRef
  MaybeRefOrGetter ModelRef MultiWatchSources ObjectDirective ObjectPlugin Plugin Prop PropType Raw Reactive
  ReactiveEffect Ref RenderFunction SetupContext ShallowReactive ShallowRef ShallowUnwrapRef Slot Slots
  StyleValue Suspense SuspenseProps Teleport TeleportProps Text ToRef ToRefs Transition TransitionGroup
  TransitionGroupProps TransitionProps UnwrapNestedRefs UnwrapRef VNode VNodeChild WatchCallback WatchEffect
  WatchEffectOptions WatchHandle WatchOptions WatchSource WatchStopHandle WritableComputedOptions
  WritableComputedRef camelize capitalize cloneVNode computed createApp createCommentVNode createTextVNode
  createVNode customRef defineAsyncComponent defineComponent effect effectScope getCurrentInstance
  getCurrentScope getCurrentWatcher h hasInjectionContext inject isProxy isReactive isReadonly isRef isShallow
  isVNode markRaw mergeProps nextTick normalizeClass normalizeStyle onActivated onBeforeMount onBeforeUnmount
  onBeforeUpdate onDeactivated onErrorCaptured onMounted onRenderTracked onRenderTriggered onScopeDispose
  onServerPrefetch onUnmounted onUpdated onWatcherCleanup provide proxyRefs reactive readonly ref render
  renderSlot resolveComponent resolveDirective resolveDynamicComponent shallowReactive shallowReadonly
  shallowRef stop toDisplayString toHandlerKey toHandlers toRaw toRef toRefs toValue triggerRef unref useAttrs
  useCssModule useId useModel useSlots useTemplateRef vShow version watch watchEffect watchPostEffect
  watchSyncEffect withDirectives withKeys withModifiers
`
    .trim()
    .split(/\s+/),
);
