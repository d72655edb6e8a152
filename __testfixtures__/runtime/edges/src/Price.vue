<script setup>
defineProps(['price', 'size', 'unit', 'note'])
defineEmits(['update:price'])
</script>

<template>
  <button @click="$emit('update:price', `${price + 1}`)">{{ [typeof price, price, unit, size].join() }}</button>
</template>
