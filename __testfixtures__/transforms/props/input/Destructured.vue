<script setup lang="ts">
import { computed } from 'vue'

const { size = 5, tags = ['x'], ...rest } = defineProps<{ size?: number; tags?: string[]; tone: string }>()
const double = computed(() => size * 2)
</script>

<template>
  <p>{{ double }} {{ tags.join() }} {{ rest.tone }} {{ JSON.stringify({ size }) }}</p>
</template>
