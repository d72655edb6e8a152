<script setup>
import { ref } from 'vue'

const open = ref(true)
</script>

<template>
  <div>
    <button @click="open = !open">Toggle</button>
    <p v-show="open">plain</p>
    <p v-show="open" style="display: flex">styled</p>
  </div>
</template>
