<script setup lang="ts">
import { watch } from 'vue'
import { onBeforeRouteUpdate, useRoute } from 'vue-router'
import { useDraft } from './use-draft'

defineProps<{ id: number }>()
const route = useRoute()
const { params: firstParams } = useRoute()
const draft = useDraft()

watch(route, () => console.log(`now ${route.fullPath}`))
onBeforeRouteUpdate((to, _from, next) => {
  console.log(`updating to ${to.path}`)
  next()
})
</script>

<template>
  <article>
    <h1>Order {{ id + 1000 }}, first {{ firstParams.id }}, at {{ $route.path }}</h1>
    <input v-model="draft" />
  </article>
</template>
