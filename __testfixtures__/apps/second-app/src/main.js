import { createApp, defineAsyncComponent, h } from 'vue'
import App from './App.vue'
import Widget from './Widget.vue'
import dialogs from './dialogs'
import * as directives from './directives'
import * as filters from './filters'

const app = createApp({ render: () => h(App), mounted() { console.log('root mounted') }, data: () => ({ title: 'Root' }) })
for (const [path, mod] of Object.entries(import.meta.glob('./base/*.vue', { eager: true }))) {
  app.component(path.split('/').pop().replace(/\.vue$/, ''), mod.default)
}
Object.keys(directives).forEach((name) => app.directive(name, directives[name]))
app.component('LazyNote', defineAsyncComponent(() => import('./Note.vue')))
app.component('inline-hi', { props: ['who'], render() { return h('i', `hi ${this.who}`) } })
app.config.globalProperties.$filters = filters
app.config.globalProperties.appName = 'Demo'
app.config.errorHandler = (e, vm, info) => console.log(`handled ${e.message} (${info})`)
app.mixin({ created() { if (this.$options.pageTitle) document.title = this.$options.pageTitle }, computed: { isAdmin() { return this.$root.title === 'Root' } } })
app.use(dialogs, { ok: 'Yes' }).provide('lang', 'en')
const vm = app.mount('#app')
console.log(vm.title)
document.querySelectorAll('.w').forEach((el) => createApp(Widget, { ...el.dataset }).provide('lang', 'fr').mount(el))
