<script setup lang="ts">
const title = defineModel<string>('title', { required: true })
const open = defineModel<boolean>()
</script>

<template>
  <div>
    <input v-model.lazy="title" />
    <button @click="open = !open">{{ open }}</button>
  </div>
</template>
