<script setup>
import { ref } from 'vue'

const price = ref(1)
</script>

<template>
  <p v-once>First {{ price }}</p>
  <p v-for="limit in [2, 3]" :key="limit" v-memo="[price >= limit]">{{ limit }} at {{ price }}</p>
  <button @click="price++">Raise</button>
</template>
