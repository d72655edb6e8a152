import type { InjectionKey, Ref } from '@vueshift/runtime'

export const currencyKey: InjectionKey<Ref<string>> = Symbol('currency')
