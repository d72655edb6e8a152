<script>
import Tally from './Tally.vue'

export default {
  name: 'Panel',
  components: { Tally },
  directives: { marked: (element) => element.setAttribute('data-marked', 'yes') },
  inheritAttrs: false,
  props: { title: { type: String, default: 'Panel' } },
  data: () => ({ isOpen: false }),
  computed: {
    heading() {
      return this.title
    },
  },
  methods: {
    toggle() {
      this.isOpen = !this.isOpen
      console.log(`${this.heading} in ${this.$refs.box.tagName}`)
    },
  },
}
</script>

<template>
  <div ref="box" v-marked>
    <button v-bind="$attrs" @click="toggle">{{ heading }}</button>
    <slot v-if="isOpen"><Tally /></slot>
  </div>
</template>
