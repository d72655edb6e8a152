<script setup lang="ts">
import List from './List.vue'
</script>

<template>
  <List :items="[{ id: 1, name: 'Wren' }]">
    <template #row="{ item }">{{ item.name.toUpperCase() }}</template>
  </List>
</template>
