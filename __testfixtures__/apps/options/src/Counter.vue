<script>
import { ref } from 'vue'

const logged = { mounted() { console.log(`${this.$options.name} is up`) } }

export default {
  name: 'Counter',
  mixins: [logged, logged],
  props: { start: { type: Number, default: 1 }, flat: Boolean },
  emits: ['changed'],
  setup: () => ({ button: ref() }),
  data() {
    return { count: this.start }
  },
  watch: {
    count(count) {
      this.$emit('changed', `${count} on ${this.$options.name}`)
    },
  },
  methods: {
    step() {
      this.count = this.after(this.count)
      console.log(`${this.$options.name} has a button: ${Boolean(this.$options.name === 'Counter' && this.button)}`)
    },
    after: (count) => count + 1,
  },
}
</script>

<template>
  <button ref="button" :class="{ flat }" @click="step">{{ count }}</button>
</template>
