<script setup>
import { inject } from 'vue'
import { shared } from './shared'
const props = defineProps({ n: String })
const lang = inject('lang')
</script>
<template><button class="wb" @click="shared.total += +n">{{ lang }} {{ shared.total }}</button></template>
