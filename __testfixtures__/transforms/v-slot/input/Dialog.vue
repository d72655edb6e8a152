<script setup lang="ts">
defineProps<{ open: boolean }>()
</script>

<template>
  <div v-if="open">
    <h2><slot name="title" :level="2" /></h2>
    <slot />
    <slot name="side-note" />
    <slot name="a.b" />
    <slot name="c" />
  </div>
</template>
