<script setup lang="ts">
import { ref } from 'vue'
import DraftPane from './DraftPane.vue'

const writing = ref(true)
</script>

<template>
  <button @click="writing = !writing">Switch</button>
  <keep-alive include="DraftPane">
    <DraftPane v-if="writing" />
  </keep-alive>
</template>
