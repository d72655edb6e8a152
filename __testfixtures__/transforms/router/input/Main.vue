<script setup lang="ts">
import { createApp, onMounted } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import BookPage from './BookPage.vue'
import PageShell from './PageShell.vue'

// An app of its own, so that the other fixtures have no router.
onMounted(() => {
  const routes = [{ path: '/:id?', component: BookPage }]
  createApp(PageShell).use(createRouter({ history: createMemoryHistory(), routes })).mount('#router-app')
})
</script>

<template>
  <div id="router-app" />
</template>
