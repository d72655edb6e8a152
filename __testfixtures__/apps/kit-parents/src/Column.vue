<script setup lang="ts">
defineProps<{ field: string }>()
</script>

<template>
  <el-table-column v-slot="{ row }" :label="field"><slot :row="row">None</slot></el-table-column>
</template>
