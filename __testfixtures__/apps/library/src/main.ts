import { createApp } from 'vue'
import App from './App.vue'
import Badge from './base/Badge.vue'
import { router } from './router'

createApp(App).component('Badge', Badge).use(router).mount('#app')
