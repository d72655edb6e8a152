<script setup lang="ts">
const props = defineProps<{ class?: string; ariaLabel: string }>()
</script>

<template>
  <p :class="['own', props.class?.toUpperCase()]">{{ ariaLabel }}</p>
</template>
