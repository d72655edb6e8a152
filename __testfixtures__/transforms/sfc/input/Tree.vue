<script setup lang="ts">
defineProps<{ depth: number }>()
</script>

<template>
  <ul>
    <li>{{ depth }}<Tree v-if="depth" :depth="depth - 1" /></li>
  </ul>
</template>
