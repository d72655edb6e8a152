<script setup lang="ts">
import { ref } from 'vue'

const jobs = ref<string[]>([])
// Never reactive.
let nextId = 1,
  prefix = 'job'
let last: string
let { width, height } = { width: 1, height: 2 }

function add() {
  last = `${prefix} ${nextId++} ${(width *= height)}`
  jobs.value.push(JSON.stringify({ last }))
}
</script>

<template>
  <button @click="add">{{ jobs.join() }}</button>
</template>
