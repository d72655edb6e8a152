<script setup lang="ts">
import { ref, watch, watchEffect } from 'vue'

const page = ref(1)
watch(page, (now, before) => console.log(PREFIX, before, now), { immediate: true })
const stop = watchEffect(() => console.log('effect', page.value))
const PREFIX = 'page'
</script>

<template>
  <button class="next" @click="page++; page++">Next</button>
  <button class="stop" @click="stop()">Stop</button>
</template>
