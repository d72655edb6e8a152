<script setup lang="ts">
import type { PropType } from 'vue'

defineProps({
  // How many.
  size: { type: Number, default: 9 },
  kind: { type: String as PropType<'a' | 'b'>, default: 'a' },
  flat: Boolean,
})
</script>

<template>
  <p>{{ size }} {{ kind }} {{ flat }}</p>
</template>
