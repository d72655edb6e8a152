<script>
export default {
  data: () => ({ old: 1 }),
  computed: {
    older() {
      return this.old + 1
    },
  },
}
</script>

<script setup>
import { ref } from 'vue'

const young = ref(0)
</script>

<template>
  <button id="both" @click="old++, young++">{{ older }} {{ young }}</button>
</template>
