<script setup>
defineProps(['label', 'subLabel'])
</script>

<template>
  <button>{{ label }} {{ subLabel }}</button>
</template>
