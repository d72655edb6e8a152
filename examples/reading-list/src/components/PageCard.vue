<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <main class="card">
    <h1>{{ title }}</h1>
    <slot />
    <footer><slot name="footer" /></footer>
  </main>
</template>

<style>
.card {
  max-width: 24rem;
  margin: 3rem auto;
  font-family: system-ui, sans-serif;
}

.card footer {
  display: flex;
  justify-content: space-between;
}
</style>
