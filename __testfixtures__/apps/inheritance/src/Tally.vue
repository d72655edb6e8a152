<script>
import { counting } from './mixins/forms'

export default {
  mixins: [
    counting(5),
    {
      // Written in place.
      computed: {
        isLarge() {
          return this.total > this.limit
        },
      },
    },
  ],
  props: { limit: { type: Number, default: 7 } },
}
</script>

<template>
  <button id="tally" @click="add">{{ total }} {{ isLarge }}</button>
</template>
