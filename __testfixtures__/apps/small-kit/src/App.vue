<script setup lang="ts">
import { Crumbs, Dialogs, Fade } from 'vue-router-kit';
</script>

<template>
  <Crumbs />
  <p>Tone: {{ $tone }}</p>
  <RouterView v-slot="{ Component }">
    <Fade><component :is="Component" /></Fade>
  </RouterView>
  <Dialogs />
</template>
