<script setup lang="ts">
import { reactive, ref } from 'vue'

const log = ref<string[]>([])
const meter = reactive({
  level: 0,
  raise() {
    this.level++
  },
})
const note = (event: Event) => log.value.push(event.type)
</script>

<template>
  <form @submit.prevent="log.push('submit')" @click.self="note">
    <input @keydown.enter.exact="log.push('enter')" @keydown.esc.stop="note" @change="note" />
    <button type="button" class="raise" @click="meter.raise" @mouseenter.once="note">{{ meter.level }}</button>
  </form>
  <p>{{ log.join() }}</p>
</template>
