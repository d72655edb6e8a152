<script setup lang="ts">
import { onErrorCaptured, provide, ref } from 'vue'
import StockLevel from './StockLevel.vue'

const sku = ref('bolt')
const problem = ref('')
provide('unit', 'pcs')
onErrorCaptured((error) => {
  problem.value = error.message
  return false
})
</script>

<template>
  <button v-for="name in ['nut', 'gone']" :id="name" :key="name" @click="sku = name">{{ name }}</button>
  <p>{{ problem }}</p>
  <Suspense timeout="0">
    <template #default>
      <StockLevel :key="sku" :sku="sku" class="level" @counted="console.log('counted', $event)" />
    </template>
    <template #fallback><i>Counting…</i></template>
  </Suspense>
</template>
