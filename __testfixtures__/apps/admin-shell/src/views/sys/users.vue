<script setup lang="ts">
import { watchEffect, toRefs } from 'vue'
import { useRoute } from 'vue-router'
const route = useRoute()
const { params } = toRefs(route)
const { id } = route.params
watchEffect(() => console.log('users', route.path))
</script>
<template><p>Users {{ id }} {{ params.id }} <RouterLink id="u7" :to="{ params: { id: 7 }, query: { a: [1, 2] }, state: { from: 'x' } }">7</RouterLink> {{ $router.options.history.state.back }}</p></template>
