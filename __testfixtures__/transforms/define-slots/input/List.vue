<script setup lang="ts" generic="T extends { id: number }">
interface Props {
  items: T[]
}

defineProps<Props>()
defineSlots<{
  /** One for each item. */
  row(scope: { item: T }): unknown
  footer?(): unknown
}>()
</script>

<template>
  <ul>
    <li v-for="item in items" :key="item.id"><slot name="row" :item="item" /></li>
    <li v-if="$slots.footer"><slot name="footer" /></li>
  </ul>
</template>
