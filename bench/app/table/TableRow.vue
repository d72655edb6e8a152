<script setup lang="ts">
import type { Row } from './rows';

defineProps<{ row: Row; selected: boolean }>();
defineEmits<{ select: []; remove: [] }>();
</script>

<template>
  <tr :class="{ selected }">
    <td>{{ row.id }}</td>
    <td>
      <a class="select" @click="$emit('select')">{{ row.label }}</a>
    </td>
    <td><a class="remove" @click="$emit('remove')">Remove</a></td>
  </tr>
</template>
