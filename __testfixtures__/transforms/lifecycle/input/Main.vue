<script setup>
import { ref } from 'vue'
import Probe from './Probe.vue'

const open = ref(false)
</script>

<template>
  <button @click="open = !open">Toggle</button>
  <Probe v-if="open" />
</template>
