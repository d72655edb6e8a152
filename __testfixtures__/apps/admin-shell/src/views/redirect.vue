<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
const { params, query } = useRoute()
useRouter().replace({ path: '/' + params.path, query })
</script>
<template><div /></template>
