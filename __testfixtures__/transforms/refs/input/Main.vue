<script setup lang="ts">
import { reactive, readonly, ref, shallowRef } from 'vue'

const count = ref(0)
const order = reactive({ lines: [{ quantity: 1 }] })
const view = readonly(order)
// Parsed once, however often the page renders.
const saved = shallowRef<number[]>(JSON.parse('[1]'))
</script>

<template>
  <button @click="count++; order.lines[0].quantity++">{{ count }} {{ view.lines[0].quantity }} {{ saved[0] }}</button>
</template>
