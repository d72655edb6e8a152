<script setup lang="ts">
import { inject, ref } from 'vue'

const props = defineProps<{ start?: number }>()
const added = ref(0)
const unit = inject('unit', 'pieces')
</script>

<template>
  <button class="count" @click="added++">{{ (props.start ?? 0) + added }} {{ unit }}</button>
</template>
