<script setup lang="ts">
import { onActivated, onDeactivated } from 'vue'

defineExpose({ label: 'notes' })
onActivated(() => console.log('notes shown'))
onDeactivated(() => console.log('notes hidden'))
</script>

<template>
  <textarea id="notes" />
</template>
