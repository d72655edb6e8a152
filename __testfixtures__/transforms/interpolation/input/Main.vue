<script setup lang="ts">
import { ref } from 'vue'

const name = ref<string | null>(null)
const open = ref(false)
const tags = ref(['a'])
</script>

<template>
  <p>[{{ name }}] [{{ tags.length }}] [{{ open }}] [{{ open && 'on' }}] {{ tags }}</p>
</template>
