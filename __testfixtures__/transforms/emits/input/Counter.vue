<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ (event: 'count', value: number): void }>()
const count = ref(0)
</script>

<template>
  <!-- Counts even though nobody listens. -->
  <button class="count" @click="emit('count', count++)">{{ count }}</button>
</template>
