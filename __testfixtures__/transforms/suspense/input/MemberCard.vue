<script setup lang="ts">
import { ref, watch } from 'vue'

const likes = ref(0)
const describe = () => `${name} has ${likes.value}`

// Stands for a request.
const name = await Promise.resolve('Ada')
watch(likes, () => console.log(describe()))
</script>

<template>
  <button @click="likes++">{{ describe() }}</button>
</template>
