<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ add: [title: string] }>()

const title = ref('')

function submit() {
  emit('add', title.value.trim())
  title.value = ''
}
</script>

<template>
  <form @submit.prevent="submit">
    <input v-model="title" placeholder="Title" aria-label="Title" />
    <button :disabled="!title.trim()">Add</button>
  </form>
</template>
