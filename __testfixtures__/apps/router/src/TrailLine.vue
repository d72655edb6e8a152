<script setup lang="ts">
import { ref, watch } from 'vue'
import type { RouteLocationNormalizedLoaded } from 'vue-router'

const props = defineProps<{ route: RouteLocationNormalizedLoaded }>()
const trail = ref<string[]>([])
watch(
  () => props.route,
  (to, from) => trail.value.push(`${from.fullPath} > ${to.fullPath}`),
)
</script>

<template>
  <p>{{ trail.join(', ') }}</p>
</template>
