<script setup lang="ts">
import { provide, ref } from 'vue'
import Field from './base/Field.vue'
import { readerKey } from './loans'

const reader = ref('Ada')
provide(readerKey, reader)
</script>

<template>
  <nav>
    <RouterLink id="home" to="/">Shelf</RouterLink>
    <Field id="reader" v-model.trim="reader" class="wide" required />
  </nav>
  <RouterView v-slot="{ Component }">
    <KeepAlive include="Shelf"><component :is="Component" /></KeepAlive>
  </RouterView>
</template>

<style scoped>
.wide { width: 300px; }
</style>
