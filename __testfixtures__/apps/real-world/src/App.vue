<script setup>
import { ref } from 'vue'
import Badge from './Badge.vue'
import Chip from './Chip.vue'
import PastedIcon from './PastedIcon.vue'
import Spaced from './Spaced.vue'
import ToneChip from './ToneChip.vue'

const status = ref('new')
</script>

<template>
  <input autofocus />
  <Spaced>
    <Chip label="Save" icon-side="left" :is-wide="true" @click="status = 'saved'" />
    <Chip v-for="n in 2" :key="n" :label="`Page ${n}`" />
    <Badge text="New" />
  </Spaced>
  <ToneChip sub-label="passed on" />
  <PastedIcon />
  <p>{{ status }}</p>
</template>
