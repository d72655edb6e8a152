<script setup>
const rows = JSON.parse('[{ "done": 1, "total": null, "tags": ["a"] }]')
</script>

<template>
  <p v-for="(row, index) in rows" :key="index">{{ row.done }} of {{ row.total }}: {{ row.tags }} <b>{{ row.done }}</b></p>
</template>
