<script setup lang="ts">
import { ref } from 'vue'
import Panel from './Panel.vue'

const title = ref('Draft')
</script>

<template>
  <Panel v-model:title.trim="title" />
  <p>[{{ title }}]</p>
</template>
