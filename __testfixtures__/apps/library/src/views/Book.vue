<script setup lang="ts">
import { onBeforeRouteLeave, useRoute } from 'vue-router'
import { useLoans } from '../loans'

defineProps<{ title: string }>()
const route = useRoute()
const { loans } = useLoans('book')
onBeforeRouteLeave((to) => console.log(`leaving for ${to.path}`))
</script>

<template>
  <h1>{{ title }} at {{ route.path }} <Badge>{{ loans.length }}</Badge></h1>
</template>
