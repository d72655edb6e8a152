<script setup lang="ts">
import type { Named } from './types'

interface Props extends Omit<Named, 'hidden'> {
  /** In rows. */
  size?: number
  open?: boolean
  note?: string
  className?: string
  format?: (size: number) => string
}

const props = withDefaults(defineProps<Props>(), {
  size: 1, // one row
  format: (size: number) => `${size} rows`,
})
</script>

<template>
  <p>{{ name }} {{ format(props.size) }} {{ open }} [{{ note }}] {{ className }}</p>
</template>
