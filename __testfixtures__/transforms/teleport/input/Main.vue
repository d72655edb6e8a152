<script setup lang="ts">
import { ref } from 'vue'

const docked = ref(false)
</script>

<template>
  <teleport to="#teleport-dock" defer="" :disabled="!docked">
    <button @click="docked = !docked">Dock</button>
  </teleport>
  <hr />
  <div id="teleport-dock" />
</template>
