<script setup>
const model = defineModel()
defineProps({ bigText: Boolean })
</script>
<template><input v-model="model" :class="{ big: bigText }" /></template>
