<script lang="ts">
import { defineComponent } from 'vue'
import Chooser from './Chooser.vue'

export default defineComponent({
  extends: Chooser,
  props: { note: String },
  data: () => ({ marks: ['*'] }),
  watch: {
    note: {
      immediate: true,
      handler(note: string, before: string) {
        console.log(note, before, this.others.filter((title) => title.length > 1).length)
      },
    },
  },
})
</script>

<template>
  <button class="star" @click="choose(others[0])">{{ label() }}</button>
</template>
