import { createApp } from 'vue'
import ElementPlus, { ID_INJECTION_KEY } from 'element-plus'
import { createI18n } from 'vue-i18n'
import App from './App.vue'

const i18n = createI18n({ legacy: false, locale: 'en', messages: { en: { save: 'Save' }, de: { save: 'Sichern' } } })

createApp(App).provide(ID_INJECTION_KEY, { prefix: 1, current: 0 }).use(ElementPlus).use(i18n).mount('#app')
