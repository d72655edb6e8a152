<script setup lang="ts">
import { ref } from 'vue'

defineExpose({ label: 'sketch' })
const strokes = ref(0)
</script>

<template>
  <button id="draw" @click="strokes++">{{ strokes }} strokes</button>
</template>
