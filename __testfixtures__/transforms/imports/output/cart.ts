// One cart for the whole app.
import * as Vue from '@vueshift/runtime'
import { computed, type ComputedRef } from '@vueshift/runtime'

const prices = Vue.reactive<number[]>([])
export const total: ComputedRef<number> = computed(() => prices.reduce((sum, price) => sum + price, 0))
export const add = (price: number) => prices.push(price)
