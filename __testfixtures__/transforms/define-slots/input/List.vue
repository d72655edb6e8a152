<script setup lang="ts" generic="T extends { id: number }">
import { computed } from 'vue'

interface Props {
  items: T[]
}

const props = defineProps<Props>()
const count = computed(() => props.items.length)
defineSlots<{
  /** One for each item. */
  row(scope: { item: T; count: typeof count.value }): unknown
  footer?(): unknown
}>()
</script>

<template>
  <ul>
    <li v-for="item in items" :key="item.id"><slot name="row" :item="item" :count="count" /></li>
    <li v-if="$slots.footer"><slot name="footer" /></li>
  </ul>
</template>
