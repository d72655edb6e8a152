<script setup lang="ts">
import { ref } from 'vue'
import Dialog from './Dialog.vue'

const user = ref<{ name: string } | null>(null)
const columns = ['a.b', 'c']
</script>

<template>
  <button @click="user = user ? null : { name: 'Ines' }">Toggle</button>
  <Dialog :open="!!user">
    <!-- Never evaluated while closed. -->
    <template #title="{ level }">{{ level }}: {{ user!.name }}</template>
    <template v-if="user" #side-note>
      <i @click="console.log(user.name)">{{ user.name }}</i>
    </template>
    <template v-for="column in columns" #[column]>{{ column }}</template>
    <p>Hello {{ user!.name }}</p>
  </Dialog>
</template>
