<script setup lang="ts">
import { onActivated } from 'vue'

onActivated(() => console.log('draft shown'))
</script>

<template>
  <textarea />
</template>
