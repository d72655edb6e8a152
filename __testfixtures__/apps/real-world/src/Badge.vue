<script setup>
defineProps({ text: { type: String, required: true } })
</script>

<template>
  <b>{{ text }}</b>
</template>
