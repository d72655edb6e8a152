<script>
import { quote, once } from './text'

export default {
  data() {
    return { name: 'Ada', open: false, note: this.greeting(), early: this.shout }
  },
  computed: {
    shout() {
      const name = this.name.toUpperCase()
      return `${name}!`
    },
  },
  created() {
    this.clicks = 0
    this.remember = once(this.remember)
  },
  methods: {
    greeting: () => 'Hello',
    quote(text) {
      return quote(text) + typeof open
    },
    delete() {
      const { name, note } = this
      this.note = `${note}, ${name} is gone after ${++this.clicks}`
    },
    rename(name) {
      var self = this
      ;[name].forEach(function (next) {
        self.name = next
        this.open = true
      }, this)
      this.$nextTick(function () {
        this.remember(this.$el.textContent.length)
      })
    },
    remember(length) {
      console.log(`first length ${length}`)
    },
  },
}
</script>

<template>
  <p>
    {{ quote(shout) }} {{ note }} {{ early }} {{ open }}
    <button class="rename" @click="rename(name + 'm')">Rename</button>
    <button class="delete" @click="this.delete()">Delete</button>
  </p>
</template>
