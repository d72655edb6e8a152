<script setup lang="ts">
import { onActivated, onDeactivated, onUnmounted, ref } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
defineOptions({ name: 'Home' })
const n = ref(0)
onActivated(() => console.log('home on'))
onDeactivated(() => console.log('home off'))
onUnmounted(() => console.log('home gone'))
onBeforeRouteLeave(() => console.log('leave home'))
</script>
<template><button id="n" @click="n++">{{ n }}</button></template>
