<script setup lang="ts">
const flat = true
</script>

<template>
  <div align="center" :flat="flat">centred</div>
  <p border="b base" size="large"><input maxlength="none" /></p>
</template>
