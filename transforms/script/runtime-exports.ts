// The exports of Vue that the runtime has under the same name. A test holds this list against the runtime.
export const SHARED_EXPORTS = new Set(
  `
  AllowedComponentProps AnchorHTMLAttributes App AppConfig AppContext AsyncComponentLoader AsyncComponentOptions
  AudioHTMLAttributes ButtonHTMLAttributes CSSProperties CanvasHTMLAttributes ClassValue Comment Component
  ComponentCustomProperties ComponentInstance ComponentInternalInstance ComponentObjectPropsOptions
  ComponentOptions ComponentPropsOptions ComponentPublicInstance ComputedGetter ComputedRef ComputedSetter
  ConcreteComponent CustomRefFactory DebuggerEvent DebuggerOptions DeepReadonly DefineComponent Directive
  DirectiveArguments DirectiveBinding DirectiveHook EffectScope EmitFn EmitsOptions ExtractPropTypes
  ExtractPublicPropTypes FormHTMLAttributes Fragment FunctionDirective FunctionPlugin FunctionalComponent
  HTMLAttributes IframeHTMLAttributes ImgHTMLAttributes InjectionKey InputHTMLAttributes InputTypeHTMLAttribute
  KeepAlive KeepAliveProps LabelHTMLAttributes MaybeRef MaybeRefOrGetter ModelRef MultiWatchSources
  ObjectDirective ObjectEmitsOptions ObjectPlugin Plugin Prop PropType Raw Reactive ReactiveEffect
  ReactiveEffectRunner Ref RenderFunction RendererElement RendererNode SVGAttributes SelectHTMLAttributes
  SetupContext ShallowReactive ShallowRef ShallowUnwrapRef Slot Slots SlotsType StyleValue Suspense SuspenseProps
  TableHTMLAttributes Teleport TeleportProps TemplateRef Text TextareaHTMLAttributes ToRef ToRefs Transition
  TransitionGroup TransitionGroupProps TransitionProps UnwrapNestedRefs UnwrapRef VNode VNodeArrayChildren
  VNodeChild VNodeNormalizedChildren VNodeProps VNodeRef VNodeTypes VideoHTMLAttributes WatchCallback WatchEffect
  WatchEffectOptions WatchHandle WatchOptions WatchSource WatchStopHandle WritableComputedOptions
  WritableComputedRef camelize capitalize cloneVNode computed createApp createCommentVNode createTextVNode
  createVNode customRef defineAsyncComponent defineComponent effect effectScope getCurrentInstance getCurrentScope
  getCurrentWatcher h hasInjectionContext inject isProxy isReactive isReadonly isRef isShallow isVNode markRaw
  mergeProps nextTick normalizeClass normalizeStyle onActivated onBeforeMount onBeforeUnmount onBeforeUpdate
  onDeactivated onErrorCaptured onMounted onRenderTracked onRenderTriggered onScopeDispose onServerPrefetch
  onUnmounted onUpdated onWatcherCleanup provide proxyRefs reactive readonly ref render renderSlot
  resolveComponent resolveDirective resolveDynamicComponent shallowReactive shallowReadonly shallowRef stop
  toDisplayString toHandlerKey toHandlers toRaw toRef toRefs toValue triggerRef unref useAttrs useCssModule useId
  useModel useSlots useTemplateRef vShow version watch watchEffect watchPostEffect watchSyncEffect withDirectives
  withKeys withModifiers
`
    .trim()
    .split(/\s+/),
);
