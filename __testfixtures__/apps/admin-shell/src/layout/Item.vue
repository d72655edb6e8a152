<script setup lang="ts">
import type { RouteRecordRaw } from 'vue-router'
const props = defineProps<{ item: RouteRecordRaw; base: string }>()
const path = `${props.base}/${props.item.path.replace('/:id?', '')}`
</script>
<template>
  <div v-if="!item.meta?.hidden">
    <component :is="item.path ? 'router-link' : 'span'" :to="item.path ? path : undefined" :id="'m-' + item.meta?.title" active-class="act">{{ item.meta?.title }}</component>
    <Item v-for="c in item.children" :key="c.path" :item="c" :base="path" />
  </div>
</template>
