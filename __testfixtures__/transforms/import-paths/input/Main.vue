<script setup lang="ts">
import type { Component } from 'vue'
import Badge from './Badge.vue'
import { label } from './Badge'

const pages = import.meta.glob<{ default: Component }>('./pages/*.vue', { eager: true })
</script>

<template>
  <Badge>{{ label }}</Badge>
  <p v-for="(page, path) in pages" :key="path">{{ path }} <component :is="page.default" /></p>
</template>
