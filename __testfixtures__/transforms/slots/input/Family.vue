<script setup lang="ts">
defineProps<{ children: string[] }>()
</script>

<template>
  <p>{{ children.join() }} <slot /></p>
</template>
