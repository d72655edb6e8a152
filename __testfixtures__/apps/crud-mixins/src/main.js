import { createApp } from 'vue'
import App from './App.vue'
import { perms } from './mixins'
createApp(App).use(perms).mount('#app')
