<script setup lang="ts">
import { ref } from 'vue'

const size = ref(10)
</script>

<template>
  <button style="font-size: 20px; color: teal" @click="size += 5">static</button>
  <p :style="{ fontSize: `${size}px`, opacity: size / 20 }">plain</p>
  <!-- A bare number is no length. -->
  <p style="color: red !important" :style="{ width: size, '--gap': size }">merged</p>
</template>
