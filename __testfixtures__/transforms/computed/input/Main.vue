<script setup lang="ts">
import { computed, ref } from 'vue'

const label = computed(() => `${half.value} and ${whole.value}`)
const whole = ref(2)
const half = computed({ get: () => whole.value / 2, set: (next) => (whole.value = next * 2) })
</script>

<template>
  <button @click="half++">{{ label }}</button>
</template>
