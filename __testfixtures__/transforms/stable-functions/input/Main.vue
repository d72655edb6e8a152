<script setup lang="ts">
import { ref } from 'vue'

const pings = ref(0)
const listening = ref(false)
const handlers = [count]

function toggle() {
  listening.value = !listening.value
  if (listening.value) window.addEventListener('ping', count)
  else window.removeEventListener('ping', count)
}

// Added in one render and removed in another.
function count() {
  pings.value += handlers.length
}

const ping = () => window.dispatchEvent(new Event('ping'))
</script>

<template>
  <button class="toggle" @click="toggle">{{ listening }}</button>
  <button class="ping" @click="ping">{{ pings }}</button>
</template>
