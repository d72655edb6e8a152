<script setup lang="ts">
defineProps<{ text: string }>();
defineEmits<{ read: [] }>();
</script>

<template>
  <aside @click="$emit('read')">{{ text }}<slot /></aside>
</template>
