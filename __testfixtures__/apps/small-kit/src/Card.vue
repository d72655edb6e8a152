<script setup lang="ts">
import { Panel } from 'vue-router-kit';
</script>

<template>
  <Panel>
    <template v-for="(_, name) in $slots" #[name]><slot :name="name" /></template>
  </Panel>
</template>
