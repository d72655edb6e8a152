<script setup>
const label = 'visits'
</script>

<template>
  <button id="visit" @click="visit">{{ visits }} {{ label }}</button>
</template>
