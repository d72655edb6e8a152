<script setup lang="ts">
const choice = defineModel<string | number>()
</script>

<template>
  <i @click="choice = 'chosen'">{{ choice }}</i>
</template>
