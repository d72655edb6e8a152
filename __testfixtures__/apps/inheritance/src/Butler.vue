<script>
import { polite } from './mixins'

export default {
  mixins: [polite],
  data: () => ({ who: 'the butler' }),
  methods: {
    greet() {
      return `${polite.methods.greet.call(this)}, sir`
    },
  },
}
</script>

<template>
  <p>{{ greet() }}</p>
</template>
