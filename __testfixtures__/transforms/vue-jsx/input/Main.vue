<script setup lang="tsx">
import { ref } from 'vue'
import Search from './Search'

const picked = ref('nothing')
const Receipt = (props: { heading: string }) => <h3 class="receipt">{props.heading}: {picked.value}</h3>
</script>

<template>
  <Search v-slot="{ word }" :words="['oak', 'ash', 'elm']" @pick="picked = $event">{{ word }}!</Search>
  <Receipt heading="Picked" />
</template>
