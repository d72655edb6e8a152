<script setup lang="ts">
import type { Book } from '../composables/useBooks'

defineProps<{ book: Book }>()
defineEmits<{ toggle: [] }>()
</script>

<template>
  <li :class="{ finished: book.finished }">
    <span>{{ book.title }}</span>
    <button @click="$emit('toggle')">{{ book.finished ? 'Read again' : 'Finish' }}</button>
  </li>
</template>

<style scoped>
li {
  display: flex;
  justify-content: space-between;
  padding: 0.25rem 0;
}

.finished span {
  text-decoration: line-through;
}
</style>
