<script setup lang="ts">
// The attributes belong on the input.
defineOptions({ name: 'text-field', inheritAttrs: false })
defineProps<{ label: string }>()
</script>

<template>
  <label>{{ label }} <input v-bind="$attrs" /></label>
</template>
