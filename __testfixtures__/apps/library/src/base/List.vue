<script setup lang="ts">
import { useLoans } from '../loans'

defineProps<{ items: string[] }>()
defineEmits<{ 'item-picked': [item: string] }>()
useLoans('list')
</script>

<template>
  <ul>
    <li v-for="item in items" :key="item" @click="$emit('item-picked', item)"><slot name="list-item" :item="item" /></li>
    <li v-if="!items.length"><slot name="empty">Nothing</slot></li>
  </ul>
</template>
