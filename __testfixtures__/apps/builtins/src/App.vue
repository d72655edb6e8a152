<script setup lang="ts">
import AsyncParts from './AsyncParts.vue'
import DialogHost from './DialogHost.vue'
import KeptTabs from './KeptTabs.vue'
import TableRows from './TableRows.vue'
</script>

<template>
  <DialogHost />
  <KeptTabs />
  <TableRows />
  <AsyncParts />
</template>
