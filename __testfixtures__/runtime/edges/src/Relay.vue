<script setup>
import { toRefs, useAttrs } from 'vue'
import Price from './Price.vue'

defineOptions({ inheritAttrs: false })
const props = defineProps({ size: Number, unit: { type: String, default: 'kr' }, note: String })
const { note } = toRefs(props)
const attrs = useAttrs()
</script>

<template>
  <div :data-clickable="!!attrs.onClick">
    <Price v-bind="{ ...$props, ...$attrs }" class="inner" />{{ note ?? 'no note' }}
  </div>
</template>
