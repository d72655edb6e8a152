<script setup>
import { useSlots } from 'vue'
import Tab from './Tab.vue'

const slots = useSlots()
const tabs = () => slots.default().filter((node) => node.type === Tab)
</script>

<template>
  <nav><b v-for="(tab, index) in tabs()" :key="index">{{ tab.props['tab-title'] }}</b></nav>
  <component :is="tabs().at(-1)" class="current" />
</template>
