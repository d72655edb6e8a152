<script setup lang="ts">
import { provide, ref } from 'vue'
import Price from './Price.vue'
import { currencyKey } from './keys'

provide(currencyKey, ref('EUR'))
provide('tax', 19)
</script>

<template>
  <Price />
  <Price />
</template>
