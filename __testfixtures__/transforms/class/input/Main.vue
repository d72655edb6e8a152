<script setup lang="ts">
import { ref } from 'vue'

const active = ref(false)
const tone = ref('calm')
</script>

<template>
  <button class="row
    first" :class="{ active }" @click="active = !active">object</button>
  <p :class="[tone, active && 'on']">list</p>
  <p :class="tone">text</p>
</template>
