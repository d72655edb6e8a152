<script setup lang="ts">
import { inject } from 'vue'
import { currencyKey } from './keys'

const currency = inject(currencyKey)
if (!currency) throw new Error('No currency is provided')
const tax = inject('tax', 0)
</script>

<template>
  <button @click="currency = 'CHF'">{{ currency }} {{ tax }}</button>
</template>
