import { createApp } from 'vue'
import App from './App'
createApp(App).directive('mark', (el, b) => { el.dataset.mark = `${b.arg}:${b.value}:${Object.keys(b.modifiers)}` }).mount('#app')
