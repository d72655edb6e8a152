import type { InjectionKey, Ref } from 'vue'

export const currencyKey: InjectionKey<Ref<string>> = Symbol('currency')
