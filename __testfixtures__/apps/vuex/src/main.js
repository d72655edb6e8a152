import { createApp } from 'vue'
import App from './App.vue'
import store, { key } from './store'
import router from './router'
const app = createApp(App)
app.use(store, key).use(store).use(router)
router.isReady().then(() => app.mount('#app'))
