<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'

const count = ref(2)
const rows = ref<HTMLElement[]>([])
const field = useTemplateRef<HTMLInputElement>('name-field')
const report = () => console.log(rows.value.length, field.value?.type)
</script>

<template>
  <input ref="name-field" />
  <p v-for="rows in count" :key="rows" ref="rows">{{ rows }}</p>
  <button @click="report(); count--">Report</button>
</template>
