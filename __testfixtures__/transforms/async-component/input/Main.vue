<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue'

// Most readers never open it.
const HelpText = defineAsyncComponent(() => import('./HelpText.vue'))
const open = ref(false)
</script>

<template>
  <button @click="open = true">Help</button>
  <HelpText v-if="open" topic="keys" />
</template>
