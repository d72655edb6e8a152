import { acceptHMRUpdate, defineStore } from 'pinia'
import { computed, inject, ref, watch, watchEffect } from 'vue'
import { useRoute, useRouter } from 'vue-router'

export const useCart = defineStore('cart', {
  keep: true,
  state: () => ({ lines: [] as string[], note: '' }),
  getters: { count: (s) => s.lines.length, label(): string { return `${this.count} in ${useSession().where}` } },
  actions: {
    async add(x: string) { await Promise.resolve(); this.lines.push(x); return this.count },
    fail() { throw new Error('no') },
    checkout() { this.$reset(); this.router.push('/done') },
  },
})
export const useSession = defineStore('session', () => {
  const route = useRoute()
  const router = useRouter()
  const theme = inject('theme', 'light')
  const visits = ref(0)
  watch(() => route.path, (p) => { visits.value++; console.log(`store saw ${p}`) })
  watchEffect(() => console.log(`visits ${visits.value}`))
  return { visits, theme: ref(theme), where: computed(() => route.path), home: () => router.push('/') }
})
if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCart, import.meta.hot))
