import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { library } from './library'

const app = createApp(App)
app.config.optionMergeStrategies.topics = (inherited = [], own) => [...inherited, ...own]
app.config.errorHandler = (error) => console.log(`handled: ${error.message}`)
app.config.globalProperties.shout = (text) => `${text}!`
app.mixin({
  topics: ['all'],
  data: () => ({ visits: 0 }),
  created() {
    const { heading, topics } = this.$options
    if (heading) console.log(`${heading.call(this)} on ${topics}`)
  },
  methods: {
    visit() {
      this.visits++
    },
  },
})
const root = app.use(createPinia()).use(library).mount('#app')
root.announce('mounted')
