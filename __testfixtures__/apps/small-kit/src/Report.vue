<script setup lang="ts">
import { Chart, Panel } from 'vue-router-kit';
import Note from './Note.vue';
import Total from './Total.vue';
</script>

<template>
  <Panel>
    <Suspense>
      <div>Sales <Chart /></div>
      <template #fallback>Drawing</template>
    </Suspense>
    <Suspense @resolve="console.log('total')">
      <Panel>Total <Total /></Panel>
      <template #fallback>Adding</template>
    </Suspense>
    <Suspense @fallback="console.log('never')">
      <Panel><Note text="Ready" /></Panel>
      <template #fallback>Never</template>
    </Suspense>
  </Panel>
</template>
