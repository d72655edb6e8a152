<script setup lang="ts">
import { onBeforeRouteUpdate, useRoute } from 'vue-router'

const route = useRoute()
onBeforeRouteUpdate((to) => console.log(`from ${route.path} to ${to.path}`))
</script>

<template>
  <h1>Book {{ $route.params.id }}</h1>
</template>
