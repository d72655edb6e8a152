<script>
import { defineAsyncComponent } from 'vue'
import Both from './Both.vue'
import Counter from './Counter.vue'
import Desk from './Desk.vue'
import Doubler from './Doubler.vue'
import Form from './Form.vue'
import Outside from './Outside.vue'
import Radio from './Radio.vue'
import Tripler from './Tripler.vue'
import Visits from './Visits.vue'

export default {
  components: { Both, Counter, Desk, Doubler, EntryForm: Form, Outside, Radio, Tripler, Visits, Packing: defineAsyncComponent(() => import('./Packing.vue')) },
  topics: ['home'],
  heading() {
    return `Page of ${this.owner}`
  },
  data: () => ({ owner: 'Ada', news: [] }),
  methods: {
    announce(text) {
      this.news.push(text)
    },
    peek() {
      const { form } = this.$refs
      this.announce(`${form.summary} ${Object.keys(form.$data)} ${form.$refs.field.tagName}`)
    },
  },
}
</script>

<template>
  <p>{{ shout(news.join(', ')) }}</p>
  <Counter id="counter" />
  <Doubler id="doubler" :start="2" @changed="announce" />
  <Tripler id="tripler" flat />
  <Visits />
  <Both />
  <Outside />
  <EntryForm ref="form" />
  <button id="peek" @click="peek">Peek</button>
  <Radio />
  <Desk />
  <Packing />
</template>
