<script setup>
import { onBeforeUnmount, onMounted, onUnmounted } from 'vue'

const report = (when) => console.log(when, Boolean(document.querySelector('.probe')))
onMounted(() => report('mounted'))
onBeforeUnmount(() => report('leaving'))
onUnmounted(() => report('gone'))
</script>

<template>
  <p class="probe">here</p>
</template>
