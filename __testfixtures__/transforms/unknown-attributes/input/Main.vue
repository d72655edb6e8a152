<script setup lang="ts">
const flat = true
</script>

<template>
  <div align="center" :flat="flat">centred</div>
</template>
