<script>
import Counter from './Counter.vue'

export default {
  name: 'Doubler',
  extends: Counter,
  props: { start: { type: Number, default: 5 } },
  created() {
    throw new Error('a failed start')
  },
  methods: { after: (count) => count * 2 },
}
</script>

<template>
  <u @click="step">{{ count }} from {{ start }}, flat: {{ flat }}</u>
</template>
