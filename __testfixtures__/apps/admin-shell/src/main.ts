import { createApp } from 'vue'
import App from './App.vue'
import router, { setupGuards } from './router'
async function bootstrap() {
  const app = createApp(App)
  setupGuards(router)
  app.use(router)
  await router.isReady()
  app.mount('#app')
}
bootstrap()
