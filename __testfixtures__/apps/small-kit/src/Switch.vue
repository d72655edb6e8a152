<script setup lang="ts">
import { Toggle, useForwarded, type ToggleEmits, type ToggleProps } from 'vue-router-kit';

const props = defineProps<ToggleProps>();
const emit = defineEmits<ToggleEmits>();
const forwarded = useForwarded(props, emit);
</script>

<template>
  <Toggle v-bind="forwarded" />
</template>
