<script setup lang="ts">
defineProps<{ name: string }>()
</script>

<template>
  <el-tab-pane :name="name" :label="name.toUpperCase()">About {{ name }}</el-tab-pane>
</template>
