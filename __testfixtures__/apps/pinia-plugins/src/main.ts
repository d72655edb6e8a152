import { createApp, markRaw, ref, toRef, watch } from 'vue'
import { createPinia, type PiniaPluginContext } from 'pinia'
import type { Router } from 'vue-router'
import App from './App.vue'
import router from './router'

declare module 'pinia' {
  export interface PiniaCustomProperties { router: Router; touched: number }
  export interface DefineStoreOptionsBase<S, Store> { keep?: boolean }
}

function keep({ store, options, app }: PiniaPluginContext) {
  console.log(`plugin ${store.$id} ${!!options.keep} ${typeof app.provide}`)
  const touched = ref(0)
  store.touched = touched as unknown as number
  store.$subscribe((m, state) => { touched.value++; console.log(`saved ${m.storeId} ${m.type} ${JSON.stringify(state)}`) }, { detached: true })
  watch(() => store.touched, (n) => console.log(`touched ${n}`))
}
const pinia = createPinia()
pinia.use(keep).use(({ store }) => { store.router = markRaw(router) })
createApp(App).use(pinia).use(router).mount('#app')
