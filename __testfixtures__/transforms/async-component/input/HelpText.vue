<script setup lang="ts">
defineProps<{ topic: string }>()
</script>

<template>
  <p>All about {{ topic }}</p>
</template>
