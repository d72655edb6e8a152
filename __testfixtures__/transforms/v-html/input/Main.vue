<script setup lang="ts">
import { ref } from 'vue'

const markup = ref<string | null>('<input class="inner">')
const clicks = ref(0)
</script>

<template>
  <div v-html="markup" />
  <div v-html="clicks < 9 ? markup : undefined" />
  <div v-html="markup && `<hr>${clicks}`" />
  <p contenteditable="true" v-text="clicks" />
  <button class="count" @click="clicks++" v-text="clicks > 0" />
  <button class="clear" @click="markup = null">Clear</button>
</template>
