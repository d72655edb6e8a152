<script setup lang="ts">
const total = await new Promise((resolve) => setTimeout(resolve, 450, 12));
</script>

<template>
  <b>{{ total }}</b>
</template>
