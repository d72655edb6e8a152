<script setup lang="ts">
import { ref } from 'vue'

const count = ref(0)
defineExpose({ count, add: () => count.value++ })
</script>

<template>
  <b>{{ count }}</b>
</template>
