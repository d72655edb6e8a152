import { inject, onMounted, onUnmounted, reactive, type InjectionKey, type Ref } from 'vue'

export const readerKey: InjectionKey<Ref<string>> = Symbol('reader')

const loans = reactive<string[]>([])

export function useLoans(user: string) {
  onMounted(() => console.log(`${user} mounted`))
  onUnmounted(() => console.log(`${user} unmounted`))
  return { loans, reader: inject(readerKey)! }
}
