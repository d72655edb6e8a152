// Vue's API, under Vue's names.
export {
  computed,
  customRef,
  effect,
  effectScope,
  EffectScope,
  getCurrentScope,
  getCurrentWatcher,
  isProxy,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  onScopeDispose,
  onWatcherCleanup,
  proxyRefs,
  reactive,
  ReactiveEffect,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  stop,
  toRaw,
  toRef,
  toRefs,
  toValue,
  triggerRef,
  unref,
} from '@vue/reactivity';
export type {
  ComputedGetter,
  ComputedRef,
  ComputedSetter,
  CustomRefFactory,
  DebuggerEvent,
  DebuggerOptions,
  DeepReadonly,
  MaybeRef,
  MaybeRefOrGetter,
  Raw,
  Reactive,
  ReactiveEffectRunner,
  Ref,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  ToRef,
  ToRefs,
  UnwrapNestedRefs,
  UnwrapRef,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchSource,
  WatchStopHandle,
  WritableComputedOptions,
  WritableComputedRef,
} from '@vue/reactivity';
export { camelize, capitalize, normalizeClass, normalizeStyle, toDisplayString, toHandlerKey } from '@vue/shared';
export { Fragment } from 'react';
export { createApp, version } from './component/app';
export type { App, AppConfig, AppContext, FunctionPlugin, ObjectPlugin, Plugin } from './component/app';
export { defineComponent, defineFunctional } from './component/define-component';
export type {
  Component,
  DefineComponent,
  FunctionalComponent,
  RenderFunction,
  SetupContext,
} from './component/define-component';
export type { EmitFn, EmitsOptions } from './component/emit';
export {
  cloneVNode,
  Comment,
  createCommentVNode,
  createTextVNode,
  h,
  h as createVNode,
  isVNode,
  Text,
  vShow,
  withDirectives,
} from './component/h';
export type { DirectiveArguments, VNode, VNodeChild } from './component/h';
export {
  getCurrentInstance,
  useAttrs,
  useCssModule,
  useId,
  useSlots,
  type ComponentInternalInstance,
} from './component/instance-api';
export { mergeProps, toHandlers } from './component/merge-props';
export type {
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ExtractPropTypes,
  ExtractPublicPropTypes,
  Prop,
  PropType,
} from './component/prop-types';
export type { ComponentCustomProperties, ComponentPublicInstance } from './component/public-instance';
export { render } from './component/render';
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './component/resolve';
export type { Slot, Slots } from './component/slots';
export type * from './component/type-aliases';
export { useModel, type ModelRef } from './component/use-model';
export { onRenderTracked, onRenderTriggered } from './core/debug-hooks';
export { hasInjectionContext, inject, provide, type InjectionKey } from './core/inject';
export {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
} from './core/lifecycle';
export { nextTick } from './core/scheduler';
export { watch, watchEffect, watchPostEffect, watchSyncEffect } from './core/watch';
export type { MultiWatchSources, WatchEffectOptions, WatchOptions } from './core/watch';
export type { Directive, DirectiveBinding, DirectiveHook, FunctionDirective, ObjectDirective } from './dom/directive';
export { withKeys, withModifiers } from './dom/modifiers';
export { useTemplateRef } from './dom/template-ref';
export type { ComponentOptions } from './options/types';
export type * from './template/attribute-types';
export type { CSSProperties, StyleValue } from './template/style';

// Components.
export { inheritAttributes } from './component/attributes';
export { useDefaults, useProps } from './component/declare-props';
export { useEmit, useExpose, useGlobals, useInstance } from './component/instance-api';
export { declared } from './component/prop-rules';
export type { ComponentRef } from './component/public-instance';
export * from './core/hooks';
export type { ObserverOptions } from './core/instance';
export { observer, type ExtraProps } from './core/observer';
export { useSetup, useStable } from './core/setup';
export { useSnapshot } from './core/snapshot';
export { defineMixin } from './options/define-mixin';
export { useCreated, useInherited, useMembers, useMixins, useOptions } from './options/hooks';

// What templates become.
export { Dynamic } from './component/dynamic';
export { Lazy } from './component/lazy';
export { elementProps } from './component/merge-props';
export { renderSlot, slotted, toNode } from './component/slots';
export { attach, type Binding } from './dom/binding';
export { directive } from './dom/directive';
export { listen, listeners, native } from './dom/listen';
export { model } from './dom/model';
export { autofocus, bindValue, domProps } from './dom/properties';
export { show } from './dom/show';
export { refList, templateRef } from './dom/template-ref';
export { cx } from './template/class';
export { each } from './template/each';
export { useOnce } from './template/once';
export { css } from './template/style';
export { display, keyOf, text } from './template/values';
export { requireContext } from './template/require-context';
export { withVueKeys } from './template/vue-keys';

export * from './builtins';
