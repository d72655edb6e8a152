<script setup>
import { computed } from 'vue'
import { useStore } from 'vuex'
import { key } from './store'
const store = useStore(key)
const twice = computed(() => store.getters.twice)
</script>
<template><h1>{{ twice }}</h1><router-view /></template>
