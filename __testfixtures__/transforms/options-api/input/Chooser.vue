<script lang="ts">
import { defineComponent } from 'vue'
import selectable from './selectable'

export default defineComponent({
  mixins: [selectable],
  data: () => ({ marks: ['-'] }),
  methods: {
    label(): string {
      return this.others.map((title) => this.marks.map((mark) => mark + title).join()).join()
    },
  },
})
</script>

<template>
  <button class="choose" @click="choose(others[0])">{{ label() }}</button>
</template>
