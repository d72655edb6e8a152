// The names that unplugin-auto-import's presets supply.
import type { AutoImport } from '../setup-types';

const PRESETS: Record<string, { values: string; types?: string }> = {
  vue: {
    values: `EffectScope computed createApp customRef defineAsyncComponent defineComponent effectScope getCurrentInstance
      getCurrentScope getCurrentWatcher h inject isProxy isReactive isReadonly isRef isShallow markRaw nextTick
      onActivated onBeforeMount onBeforeUnmount onBeforeUpdate onDeactivated onErrorCaptured onMounted onRenderTracked
      onRenderTriggered onScopeDispose onServerPrefetch onUnmounted onUpdated onWatcherCleanup provide reactive readonly
      ref resolveComponent shallowReactive shallowReadonly shallowRef toRaw toRef toRefs toValue triggerRef unref
      useAttrs useCssModule useCssVars useId useModel useSlots useTemplateRef watch watchEffect watchPostEffect
      watchSyncEffect`,
    types: `Component ComponentPublicInstance ComputedRef DirectiveBinding ExtractDefaultPropTypes ExtractPropTypes
      ExtractPublicPropTypes InjectionKey MaybeRef MaybeRefOrGetter PropType Ref ShallowRef Slot Slots VNode
      WritableComputedRef`,
  },
  'vue-router': { values: 'onBeforeRouteLeave onBeforeRouteUpdate useLink useRoute useRouter' },
  pinia: {
    values: `acceptHMRUpdate createPinia defineStore getActivePinia mapActions mapGetters mapState mapStores
      mapWritableState setActivePinia setMapStoreSuffix storeToRefs`,
  },
  vuex: {
    values: 'createLogger createNamespacedHelpers createStore mapActions mapGetters mapMutations mapState useStore',
  },
  'vue-i18n': { values: 'useI18n' },
  '@unhead/vue': { values: 'useHead useHeadSafe useSeoMeta' },
  '@vueuse/head': { values: 'useHead useSeoMeta' },
};

export const VUEUSE = '@vueuse/core';

/** VueUse has hundreds of functions, in these families. Only a name that nothing else declares is taken for one. */
export const VUEUSE_NAME =
  /^((use|watch|computed|ref|reactive|tryOn|syncRef)[A-Z]\w*|(async|eager|controlled)Computed|(autoReset|debounced|throttled|controlled|extend|template|sync)Ref|(debounced|ignorable|pausable|throttled)Watch|create(EventHook|GlobalState|InjectionState|ReusableTemplate|SharedComposable|TemplatePromise|UnrefFn)|on(ClickOutside|ElementRemoval|KeyStroke|LongPress|StartTyping)|(inject|provide)Local|isDefined|makeDestructurable|reactify(Object)?|syncRefs|toReactive|unrefElement|until|whenever)$/;

export function presetImports(from: string): [string, AutoImport][] | undefined {
  if (!Object.hasOwn(PRESETS, from)) return undefined;
  const { values, types } = PRESETS[from];
  return [
    ...values.split(/\s+/).map((name): [string, AutoImport] => [name, { from, imported: name }]),
    ...(types?.split(/\s+/) ?? []).map((name): [string, AutoImport] => [name, { from, imported: name, type: true }]),
  ];
}
