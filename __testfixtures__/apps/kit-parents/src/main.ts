import { createApp } from 'vue'
import ElementPlus, { ID_INJECTION_KEY } from 'element-plus'
import App from './App.vue'

createApp(App).provide(ID_INJECTION_KEY, { prefix: 1, current: 0 }).use(ElementPlus).mount('#app')
