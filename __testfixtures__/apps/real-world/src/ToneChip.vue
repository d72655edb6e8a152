<script setup>
import Chip from './Chip.vue'
</script>

<template>
  <Chip label="Tone" />
</template>
