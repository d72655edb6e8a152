<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ required?: boolean }>()
const text = defineModel<string>()
const input = ref<HTMLInputElement>()
defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <label><input ref="input" v-model="text" />{{ required ? '*' : '' }}</label>
</template>
