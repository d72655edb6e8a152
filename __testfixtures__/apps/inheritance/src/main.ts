import { createApp } from 'vue'
import App from './App.vue'
import stamped from './mixins/stamped'

createApp(App).mixin(stamped).mount('#app')
