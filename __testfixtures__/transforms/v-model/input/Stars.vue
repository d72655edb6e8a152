<script setup lang="ts">
defineProps<{ modelValue: number }>()
defineEmits<{ 'update:modelValue': [stars: number] }>()
</script>

<template>
  <button @click="$emit('update:modelValue', modelValue + 1)">{{ modelValue }}</button>
</template>
